<beans xmlns="http://www.springframework.org/schema/beans">
  <bean class="app.boot.InUnloadedFile"/>
</beans>
