<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="blog">
    <class>app.Post</class>
    <properties>
      <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:blog"/>
    </properties>
  </persistence-unit>
</persistence>
