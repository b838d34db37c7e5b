<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="shop">
    <class>app.Item</class>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:"/>
      <property name="eclipselink.logging.level" value="OFF"/>
    </properties>
  </persistence-unit>
</persistence>
