package dev.postil.check.rules.spring;

import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.web.Controllers;
import dev.postil.check.web.Controllers.Handler;
import dev.postil.check.web.HandlerResults;
import dev.postil.check.web.UnreadBodies;
import dev.postil.check.web.WebExtensions;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import java.util.List;

@RuleInfo(id = "missing-body-annotation", summary = "A handler lacks @ResponseBody or @RequestBody")
final class MissingBodyAnnotation implements Rule<Application> {
  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    if (app.classPath()
        .uses(Controllers.MAPPING, Controllers.EXCHANGE, Controllers.EXCEPTION_HANDLER)
        .isEmpty()) {
      return;
    }
    Controllers controllers = Controllers.of(app);
    for (Handler handler : controllers.all()) {
      boolean mapped = controllers.isMapped(handler);
      if (!handler.called().isYes() || !app.classPath().isOwn(handler.method())) {
        continue;
      }
      if ((mapped || handler.use().type().equals(Controllers.EXCEPTION_HANDLER))
          && HandlerResults.returnsDataAsModel(handler, app)
          && !WebExtensions.of(app).mayRenderViews()) {
        verdicts.add(
            handler
                .use()
                .dead(
                    "The response fails: without @ResponseBody, Spring looks for a view, and the application has none. Add @ResponseBody, or use @RestController or @RestControllerAdvice.")
                .at(handler.method()));
      } else if (mapped && HandlerResults.mayStreamWithoutBody(handler, app)) {
        verdicts.add(
            handler
                .use()
                .unknown("without @ResponseBody, Spring may look for a view when the stream ends"));
      }
      if (mapped) {
        UnreadBodies.unboundBody(handler, app)
            .ifPresent(
                parameter ->
                    verdicts.add(
                        handler
                            .use()
                            .dead(
                                "The JSON in the request is never read: without Spring's @RequestBody, the parameter is filled from the query string. Add @RequestBody from org.springframework.web.bind.annotation.")
                            .at(handler.method())
                            .withDetail(
                                "the parameter of type " + Names.of(Types.typeOf(parameter)))));
        if (UnreadBodies.mayWantBody(handler, app)) {
          verdicts.add(
              handler
                  .use()
                  .doubt(
                      "The JSON in the request is never read: the only parameter is filled from the query string. Give it @RequestBody, or remove consumes.")
                  .at(handler.method()));
        }
      }
    }
  }
}
