package dev.postil.check.readers;

import dev.postil.check.beans.Bean;
import dev.postil.check.beans.Beans;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;

/** The readers of Boot's binding of properties, and of the files that supply them. */
final class PropertiesReaders {
  private static final String S = "org.springframework.";
  private static final String PROPERTIES = S + "boot.context.properties.";

  static final List<Reader> ROWS =
      List.of(
          Reader.composing(
              SpringReaders.SPRING,
              List.of(S + "context.annotation.PropertySource"),
              PropertiesReaders::source),
          Reader.composing(
              SpringReaders.BOOT,
              List.of(PROPERTIES + "ConfigurationProperties"),
              PropertiesReaders::properties),
          Reader.direct(
              SpringReaders.BOOT,
              Names.in(
                  PROPERTIES, "ConstructorBinding", "bind.ConstructorBinding", "bind.DefaultValue"),
              (use, app) -> partOfProperties(use, app).and(isOfBoundConstructor(use, app))),
          Reader.direct(
              SpringReaders.BOOT,
              Names.join(
                  List.of(PROPERTIES + "bind.Name"),
                  Names.in(
                      S + "boot.convert.",
                      "DurationUnit",
                      "DataSizeUnit",
                      "PeriodUnit",
                      "Delimiter")),
              PropertiesReaders::partOfProperties));

  private PropertiesReaders() {}

  private static Answer source(Use use, Application app) {
    Answer read = SpringReaders.configuration(use, app);
    for (String location : use.strings("value")) {
      if (location.matches(".*\\.ya?ml") && !use.isSet("factory")) {
        return read.and(
            Answer.no(
                "without a factory, Spring reads a YAML file as properties, and loses its nested keys"));
      }
      if (!location.contains("*")
          && XmlFiles.of(app).locate(location, null).filter(List::isEmpty).isPresent()) {
        read = read.and(Answer.unknown(location + " is not on the path"));
      }
    }
    return read;
  }

  private static Answer properties(Use use, Application app) {
    Answer bound =
        use.element() instanceof ClassNode
            ? SpringReaders.onBeans(
                use,
                app,
                bean -> bean.described().ifYes(it -> "binds " + it).and(hasProperties(bean, app)))
            : SpringReaders.definition(use, app);
    boolean on =
        Beans.of(app).containers().stream()
            .anyMatch(
                each ->
                    each.isAutoConfigured()
                        || !each.annotations(PROPERTIES + "EnableConfigurationProperties")
                            .isEmpty());
    return bound.and(Answer.require(on, "nothing enables configuration properties"));
  }

  /** Whether Boot has a way to put values into a bean. It never writes a field. */
  private static Answer hasProperties(Bean bean, Application app) {
    ClassNode type = bean.type();
    return Answer.require(
        isBoundByConstructor(bean, app)
            || Types.isA(type, "java.util.Map", "java.util.Collection")
            || Types.methods(type).stream()
                .filter(
                    method -> !method.is(Modifier.STATIC | Modifier.PRIVATE | Modifier.PROTECTED))
                .anyMatch(
                    method ->
                        method.parameterCount() == 1
                            ? method.name().startsWith("set")
                            : method.name().startsWith("get")
                                && isFilledInPlace(Types.typeOf(method))),
        Names.of(type) + " has no setter, and Boot does not bind its constructor");
  }

  private static boolean isFilledInPlace(ClassNode type) {
    return Types.isA(type, "java.util.Map", "java.util.Collection")
        || (type.tableId() >= 0 && !Types.isA(type, "java.lang.Enum"));
  }

  /** Spring itself calls the constructor of a component, and a {@code @Bean} method its own. */
  private static boolean isBoundByConstructor(Bean bean, Application app) {
    return bean.kind() == Bean.Kind.COMPONENT
        && !Beans.of(app).hasStereotype(bean.type())
        && Types.constructors(bean.type()).stream().anyMatch(each -> each.parameterCount() > 0);
  }

  private static Answer isOfBoundConstructor(Use use, Application app) {
    MemberNode member = use.member();
    return Answer.require(
        (member == null || member.name().equals("<init>"))
            && Beans.of(app).having(use.owner()).stream()
                .allMatch(bean -> isBoundByConstructor(bean, app)),
        "Boot reads it only on a constructor that it binds");
  }

  private static Answer partOfProperties(Use use, Application app) {
    for (Optional<ClassNode> type = Optional.of(use.owner());
        type.isPresent();
        type = Types.around(type.get())) {
      for (Use properties :
          app.classPath().on(type.get(), PROPERTIES + "ConfigurationProperties")) {
        return properties(properties, app);
      }
    }
    return Answer.unknown("its class is not known to be bound to properties");
  }
}
