<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder><pattern>%level %logger: %message%n</pattern></encoder>
  </appender>
  <logger name="org.apache.pdfbox" level="ERROR"/>
  <root level="WARN"><appender-ref ref="console"/></root>
</configuration>
