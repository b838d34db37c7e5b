package dev.postil.compiler;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;

/** The javac plugin. It leaves a compilation that uses nothing of Postil as it is. */
public final class PostilPlugin implements Plugin {
  @Override
  public String getName() {
    return "Postil";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new PluginTaskListener(task));
  }
}
