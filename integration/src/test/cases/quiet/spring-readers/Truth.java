import app.*;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.hibernate.Hibernate;
import org.springframework.amqp.core.MessageBuilder;
import org.springframework.amqp.rabbit.listener.RabbitListenerEndpointRegistry;
import org.springframework.amqp.rabbit.listener.api.ChannelAwareMessageListener;
import org.springframework.boot.SpringApplication;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.listener.AcknowledgingConsumerAwareMessageListener;
import org.springframework.messaging.SubscribableChannel;
import org.springframework.messaging.simp.SimpMessageHeaderAccessor;
import org.springframework.messaging.simp.SimpMessageType;
import org.springframework.messaging.simp.annotation.support.SimpAnnotationMethodMessageHandler;
import org.springframework.messaging.support.GenericMessage;

public class Truth {
  public static void main(String[] args) throws Exception {
    try (var context =
        SpringApplication.run(
            App.class,
            "--logging.level.root=error",
            "--server.address=127.0.0.1",
            "--server.port=0")) {
      site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      say(tea("/echo/t?b=ea", null), "app.Items#echo");
      say(tea("/who", null), "app.Items#who");
      say(tea("/page", null), "app.Items#page");
      say(tea("/day?day=01_02_2020", null), "app.Items#day");
      say(tea("/m/a;m=tea", null), "app.Items#matrix");
      say(send("/gone", null).statusCode() == 410, "app.Gone");
      say(
          context.getBean(Remote.class).echo(URI.create(site), "t", "ea").equals("tea"),
          "app.Remote#echo");
      say(context.getBean(App.class).client(site).echo("t", "ea").equals("tea"), "app.Client#echo");
      say(tea("/actuator/pot/tea", null), "app.Pot#read");
      if (tea("/actuator/hidden", null)) {
        throw new AssertionError("an endpoint that no file lists is exposed");
      }
      say(tea("/graphql", "{\"query\":\"{echo(text: \\\"tea\\\")}\"}"), "app.Graph#echo");
      Entries entries = context.getBean(Entries.class);
      entries.save(new Entry("tea"));
      say(entries.named("tea").equals("tea"), "app.Entries#named");
      say(Hibernate.isInitialized(entries.findByName("tea").tags()), "app.Entries#findByName");
      say(fails(() -> entries.getByName("tea")), "app.Entries#getByName");
      say(entries.wipe() == 1, "app.Entries#wipe");
      var topic =
          (AcknowledgingConsumerAwareMessageListener<String, String>)
              context
                  .getBean(KafkaListenerEndpointRegistry.class)
                  .getListenerContainer("k")
                  .getContainerProperties()
                  .getMessageListener();
      topic.onMessage(new ConsumerRecord<>("a", 0, 0, "k", "te"), null, null);
      say("tea".equals(Topic.got), "app.Topic#on");
      var queue =
          (ChannelAwareMessageListener)
              context
                  .getBean(RabbitListenerEndpointRegistry.class)
                  .getListenerContainer("r")
                  .getMessageListener();
      queue.onMessage(
          MessageBuilder.withBody("te".getBytes())
              .setContentType("text/plain")
              .setHeader("h", "a")
              .build(),
          null);
      say("tea".equals(Queue.got), "app.Queue#on");
      var out = new ArrayList<String>();
      context
          .getBean("brokerChannel", SubscribableChannel.class)
          .subscribe(
              m ->
                  out.add(
                      m.getHeaders().get("simpDestination") + new String((byte[]) m.getPayload())));
      var headers = SimpMessageHeaderAccessor.create(SimpMessageType.MESSAGE);
      headers.setDestination("/say/t");
      headers.setSessionId("s");
      headers.setSessionAttributes(new HashMap<>());
      context
          .getBean(SimpAnnotationMethodMessageHandler.class)
          .handleMessage(new GenericMessage<>("ea".getBytes(), headers.getMessageHeaders()));
      say(out.equals(List.of("/topic/outtea")), "app.Chat#say");
    }
  }

  interface Action {
    void run() throws Exception;
  }

  static boolean fails(Action action) {
    try {
      action.run();
      return false;
    } catch (Exception expected) {
      return true;
    }
  }

  static String site;

  static HttpResponse<String> send(String path, String json) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(site + path)).header("Agent", "tea");
    if (json != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(json));
    }
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  static boolean tea(String path, String json) throws Exception {
    var response = send(path, json);
    return response.statusCode() == 200 && response.body().contains("tea");
  }

  static void say(boolean works, String element) {
    System.out.println((works ? "works " : "dead ") + element);
  }
}
