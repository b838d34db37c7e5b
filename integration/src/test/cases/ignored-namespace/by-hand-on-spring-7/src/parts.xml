<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd"
    default-init-method="open">
  <bean class="app.Parts$Legacy">
    <property name="clock" ref="wall"/>
  </bean>
</beans>
