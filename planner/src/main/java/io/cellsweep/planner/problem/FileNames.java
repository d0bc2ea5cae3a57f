package io.cellsweep.planner.problem;

/** What a problem's and a plan's files are called in a folder. */
public final class FileNames {
  public static final String SCENARIO = "scenario.json";
  public static final String PLAN = "plan.json";
  public static final String COST_259_SCENARIO = "scenario.scen";
  public static final String COST_259_PLAN = "plan.ass";
  public static final String REPORT = "report.html";
  public static final String TABLES = "tables";

  private FileNames() {}
}
