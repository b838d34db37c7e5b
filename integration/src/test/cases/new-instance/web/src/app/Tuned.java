package app;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.web.filter.GenericFilterBean;

/** Its superclass sets each parameter of the registration as a property. */
public class Tuned extends GenericFilterBean {
  String text;

  @Value("${text:text}")
  public void setText(String text) { this.text = text; }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException, ServletException {
    Log.SEEN.add("Tuned " + text);
    chain.doFilter(request, response);
  }
}
