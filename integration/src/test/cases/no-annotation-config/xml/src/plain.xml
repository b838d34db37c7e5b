<beans xmlns="http://www.springframework.org/schema/beans" xmlns:context="http://www.springframework.org/schema/context"
    xmlns:c="http://www.springframework.org/schema/c" xmlns:p="http://www.springframework.org/schema/p"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
        http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd">
  <context:component-scan base-package="app.scanned" annotation-config="false"/>
  <bean id="clock" class="app.Clock"/>
  <bean class="app.Till" init-method="start">
    <property name="timer" ref="clock"/>
  </bean>
  <bean class="app.Safe" c:clock-ref="clock"/>
  <bean id="timed" abstract="true" init-method="unlock">
    <property name="clock" ref="clock"/>
  </bean>
  <bean class="app.Drawer" parent="timed" p:URL="till"/>
</beans>
