<?xml version="1.0" encoding="UTF-8"?>
<lifecycles>
  <!-- What the dev goal runs first: everything up to the resources, without the compile goal. -->
  <lifecycle>
    <id>dev</id>
    <phases>
      <phase>
        <id>process-resources</id>
        <configuration>
          <leftToDevServer>true</leftToDevServer>
        </configuration>
      </phase>
    </phases>
  </lifecycle>
</lifecycles>
