<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated">
  <interceptors>
    <class>app.Logging</class>
    <!-- <class>app.Timing</class> -->
  </interceptors>
</beans>
