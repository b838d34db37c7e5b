<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">
  <persistence-unit-metadata>
    <persistence-unit-defaults>
      <entity-listeners>
        <entity-listener class="app.Counter"/>
      </entity-listeners>
    </persistence-unit-defaults>
  </persistence-unit-metadata>
</entity-mappings>
