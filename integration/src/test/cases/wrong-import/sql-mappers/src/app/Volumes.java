package app;

import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;

@Mapper
public interface Volumes extends BaseMapper<Volume> {
  @Select("select #{a} + 0 * cast(#{b} as int)")
  int first(@org.springframework.data.repository.query.Param("a") int x, @org.springframework.data.repository.query.Param("b") int y);
  @Select("select #{a} + 0 * cast(#{b} as int)")
  int second(@Param("a") int x, @Param("b") int y);
  @Select("select #{a} + 0 * cast(#{b} as int)")
  int third(@org.springframework.data.repository.query.Param("a") int a, @org.springframework.data.repository.query.Param("b") int b);
}
