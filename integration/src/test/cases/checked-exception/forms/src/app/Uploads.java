package app;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.interceptor.TransactionAspectSupport;

@Service
public class Uploads {
  @Autowired private Journal journal;

  @Transactional
  public void store() throws IOException {
    journal.add("store");
    throw new IOException();
  }

  @Transactional
  public void copy() throws IOException {
    journal.add("copy");
    try (var file = new java.io.FileReader("no such file")) {
      file.read();
    }
  }

  @Transactional(rollbackFor = InterruptedException.class)
  public void delegate() throws IOException {
    writeAndFail();
  }

  @Transactional(rollbackForClassName = "IOExc")
  public void byName() throws IOException {
    journal.add("byName");
    throw new FileNotFoundException();
  }

  @Transactional
  public void early() throws IOException {
    if (journal != null) {
      throw new IOException();
    }
    journal.add("early");
  }

  @Transactional
  public void marked() throws IOException {
    journal.add("marked");
    TransactionAspectSupport.currentTransactionStatus().setRollbackOnly();
    throw new IOException();
  }

  @Transactional
  public void wrapped() throws Exception {
    try {
      journal.add("wrapped");
      throw new IOException();
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  @Transactional
  public void inner() throws IOException {
    journal.add("inner");
    journal.refuse();
  }

  @Transactional
  public void joined() throws IOException {
    journal.add("joined");
    throw new IOException();
  }

  @Transactional(noRollbackFor = IOException.class)
  public void kept() throws IOException {
    journal.add("kept");
    throw new IOException();
  }

  @Transactional(rollbackFor = FileNotFoundException.class)
  public void narrow() throws IOException {
    journal.add("narrow");
    throw new IOException();
  }

  @Transactional(rollbackFor = java.nio.file.NoSuchFileException.class)
  public void chosen() throws IOException {
    journal.add("chosen");
    java.nio.file.Files.size(java.nio.file.Path.of("no such file"));
  }

  private void writeAndFail() throws IOException {
    journal.add("delegate");
    throw new IOException();
  }
}
