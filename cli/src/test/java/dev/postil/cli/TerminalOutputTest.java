package dev.postil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.cli.command.Command;
import java.util.Map;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person sees on a terminal. */
class TerminalOutputTest {
  @Test
  void usesAreGroupedUnderTheirJarAndClass() {
    assertThat(Run.onTerminal(100, "find", "*.Tx,Inject", Bank.WAR).out())
        .isEqualTo(
            """
            target/bank/bank.war!/WEB-INF/classes
              bank.Billing  @Web.Tx(readOnly=true)
                clock                                  @Legacy.Inject
                new Billing(int)      Billing.java:10  @Legacy.Inject
                  parameter 0                          @Legacy.Inject
                charge(String, long)  Billing.java:14  @Web.Tx
                refund()              Billing.java:16  @Legacy.Tx
              bank.Ledger  Billing.java  @Web.Tx  from Web.Repository
            target/bank/bank.war!/WEB-INF/lib/lib.jar
              lib.Web$Repository  @Web.Tx
            """);
  }

  @Test
  void anAnnotationFromElsewhereSaysWhereFrom() {
    assertThat(
            Run.onTerminal(80, "find", "Web.Tx", "--enclosing", "--kind", "method", Bank.CLASSES)
                .out())
        .isEqualTo(
            """
            bank.Billing
              balance()             Billing.java:12  @Web.Tx(readOnly=true)  from class
              charge(String, long)  Billing.java:14  @Web.Tx
                                                     @Web.Tx(readOnly=true)  from class
              refund()              Billing.java:16  @Web.Tx(readOnly=true)  from class
            """);
  }

  @Test
  void aFurtherUseOnOneElementStandsBelowTheFirstWhenTheRowIsWrapped() {
    assertThat(
            Run.onTerminal(
                    44, "find", "Web.Tx", "--enclosing", "--modifier", "synchronized", Bank.CLASSES)
                .out())
        .isEqualTo(
            """
            bank.Billing
              charge(String, long)  Billing.java:14
                  @Web.Tx
                  @Web.Tx(readOnly=true)  from class
            """);
  }

  @Test
  void showPrintsAllModifiersAndOnATerminalTheLines() {
    assertThat(Run.of("show", "Billing", Bank.WAR).out())
        .contains(
            "\npublic final class bank.Billing\n",
            "\n  private transient volatile String clock\n",
            "\n  private synchronized void charge(String, long)\n",
            "\n  public static final void refund()\n");
    assertThat(Run.of("show", "AccountsApi", Bank.WAR).out())
        .contains("\ninterface bank.AccountsApi\n", "\n  public abstract void list()\n");
    assertThat(Run.onTerminal(80, "show", "Billing", Bank.WAR).out())
        .contains("void refund()  // Billing.java:16\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "find * --meta --explain",
        "find Get",
        "show Billing",
        "show com.acme",
        "list",
        "packages",
        "find Gett --own"
      })
  void everyRowFitsAndNoTextIsLost(String command) {
    Object[] arguments = (command + " " + Bank.WAR + " " + Shop.JAR).split(" ", -1);
    Run wide = Run.onTerminal(1000, arguments);

    for (int width : new int[] {24, 40, 80}) {
      Run run = Run.onTerminal(width, arguments);
      assertThat((run.out() + run.err()).lines())
          .isNotEmpty()
          .allMatch(row -> new AttributedString(row).columnLength() <= width);
      assertThat(run.out() + run.err()).isEqualToIgnoringWhitespace(wide.out() + wide.err());
    }
  }

  @Test
  void helpFitsAndItsExamplesCanStillBePasted() {
    for (Object[] help : new Object[][] {{"--help"}, {"find", "--help"}}) {
      String text = Run.onTerminal(80, help).out();

      assertThat(text.lines()).allMatch(row -> row.length() <= 80);
      assertThat(text.replaceAll(" \\\\\n +", " ")).contains(Command.COMMON_QUESTIONS.get(1));
    }
  }

  @Test
  void aPipeIsNeitherGroupedNorWrapped() {
    assertThat(
            Run.on(false, Map.of("COLUMNS", "20"), "find", "Tx", "--modifier", "private", Bank.WAR)
                .out())
        .isEqualTo(
            """
            target/bank/bank.war!/WEB-INF/classes
              method  bank.Billing#charge(String, long)  @Web.Tx
            """);
  }
}
