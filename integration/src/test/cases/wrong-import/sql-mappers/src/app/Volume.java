package app;

import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableName;

@TableName("BOOK")
public class Volume {
  @TableId("ID") public Long number;
  @TableField("WRITER") public String name;
}
