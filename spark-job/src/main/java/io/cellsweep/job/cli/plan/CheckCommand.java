package io.cellsweep.job.cli.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cellsweep.formats.output.Json;
import io.cellsweep.job.console.Console;
import io.cellsweep.job.console.ExitStatus;
import io.cellsweep.model.FieldFigures;
import io.cellsweep.model.Scenario;
import io.cellsweep.model.Verdict;
import io.cellsweep.model.Violation;
import io.cellsweep.network.plan.LossColumns;
import io.cellsweep.network.plan.PlanWriter;
import io.cellsweep.network.problem.Loader;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    header = "Check a plan against its scenario.",
    description =
        "Lists every broken rule with its cause, and recomputes the plan's figures. A plan that misreports its lost or blocked traffic is invalid too. In the field the figures come from fresh callers, with 95 %% intervals.",
    footer = {
      "%nExamples:",
      "  cellsweep check scenario.json plan.json",
      "  cellsweep check scenario.json their-plan.csv --tables audit",
      "  cellsweep check city.scen city.ass --json"
    })
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Mixin private PlanArguments arguments = new PlanArguments();

  @Mixin private TablesOption tables = new TablesOption();

  @Option(
      names = "--json",
      description = "Print one JSON object; in the field, with every sector and terminal.")
  private boolean json;

  @Override
  public Integer call() {
    Console console = Console.of(command);
    tables.requireWritable(arguments.inputs());
    Loader loader = arguments.loader();
    if (loader.isMatrix()) {
      return MatrixSteps.check(arguments.judgeMatrix(loader, console), tables, json, console);
    }
    PlanArguments.Judged judged = arguments.judge(loader, console);
    if (judged.placed().isGsmField()) {
      VerdictText.unaudited(judged.plan().setups()).ifPresent(console::note);
    }
    Verdict verdict = judged.verdict();
    boolean valid = judged.faults().isEmpty();
    List<String> faults =
        judged.faults().stream()
            .map(Violation::message)
            .map(judged.placed().arrangement()::withArfcns)
            .toList();
    List<String> overLimit = verdict.exceededLimits().stream().map(Violation::message).toList();
    Optional<String> written = tables.write(judged.placed(), judged.plan(), verdict);
    ObjectNode figures =
        PlanWriter.figures(judged.plan(), verdict)
            .put("status", valid ? verdict.status() : "invalid");
    if (json) {
      ObjectNode result = Json.object().put("valid", valid).setAll(figures);
      faults.forEach(result.putArray("faults")::add);
      overLimit.forEach(result.putArray("exceeded_limits")::add);
      verdict.field().ifPresent(field -> putDetail(result, judged.placed().scenario(), field));
      console.print(result.toString());
    } else {
      console.print(VerdictText.validity(faults));
      overLimit.forEach(line -> console.print("  over limit: " + line));
      console.print(VerdictText.figures(figures));
      written.ifPresent(console::print);
    }
    return valid ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static void putDetail(ObjectNode result, Scenario scenario, FieldFigures field) {
    ArrayNode sectors = result.putArray("sectors");
    for (int j = 0; j < scenario.sectors().size(); j++) {
      sectors
          .addObject()
          .put("id", scenario.sectors().get(j).id())
          .setAll(Json.object(LossColumns.ofSector(field.sector(j))));
    }
    ArrayNode terminals = result.putArray("terminals");
    for (int t = 0; t < scenario.terminals().size(); t++) {
      terminals
          .addObject()
          .put("id", scenario.terminals().get(t).id())
          .setAll(Json.object(LossColumns.of(field.terminal(t))));
    }
  }
}
