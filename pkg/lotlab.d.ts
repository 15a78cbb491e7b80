/// <reference lib="dom" />
/* tslint:disable */
/* eslint-disable */
/**
 * A chart, as the page knows it.
 */
export interface ChartKind {
    name: string;
    label: string;
    /**
     * Whether it is quick enough to follow the hand within one frame.
     */
    is_immediate: boolean;
    /**
     * Whether the policy being tried can be dragged on it.
     */
    is_draggable: boolean;
    /**
     * Whether it belongs on the Charts tab, and not on a tab of its own.
     */
    is_in_overview: boolean;
}

/**
 * A colour by name; the style decides its shade.
 */
export type Ink = "Main" | "Muted" | "Faint" | "Blue" | "Orange" | "Green" | "Purple" | "Sky" | "Red";

/**
 * A failure, with the field to show it beside.
 */
export interface Failure {
    /**
     * The class of failure.
     */
    kind: ErrorKind;
    /**
     * The parameter, option, formula or decision at fault.
     */
    field: string;
    /**
     * What is wrong, in plain words.
     */
    reason: string;
    /**
     * For a formula, the characters at fault: `[first, one past the last]`.
     */
    span: [number, number] | null;
}

/**
 * A field that holds text.
 *
 */
export type FieldKey = { place: "calendar"; count: Count } | { place: "cell"; option: string; row: number; key: CellKey<string> } | { place: "parameter"; name: string } | { place: "tier"; row: number; part: TierPart } | { place: "trial"; name: string } | { place: "seed" } | { place: "answer"; name: string } | { place: "checked"; name: string } | { place: "view"; name: string };

/**
 * A field whose text is not just its value.
 */
export interface ConvertedText {
    key: FieldKey;
    text: string;
    /**
     * What it came to, with its unit.
     */
    understood: string;
    /**
     * Its one figure, as it was typed.
     */
    figure: number | null;
    /**
     * The unit of time that it is in.
     */
    time_unit: TimeUnit | null;
}

/**
 * A field's new text.
 */
export interface Edit {
    key: FieldKey;
    text: string;
}

/**
 * A fitted demand rate.
 */
export interface DemandFit {
    /**
     * `initial_demand`, and as the shape has them `demand_growth` and `demand_curvature`.
     */
    params: Record<string, number>;
    /**
     * The 95% Student interval of each.
     */
    intervals: Record<string, [number, number]>;
    /**
     * The standard deviation of one period's sales around the fit.
     */
    demand_sd: number;
    /**
     * Things to know before trusting the fit.
     */
    warnings: string[];
}

/**
 * A formula that could be read.
 */
export interface FormulaReading {
    /**
     * The parameters that it uses, in order of appearance.
     */
    names: string[];
    /**
     * The content of a MathML `<math>` element.
     */
    mathml: string;
}

/**
 * A labelled line across the whole chart.
 */
export interface Guide {
    label: string;
    vertical: boolean;
    at: number;
}

/**
 * A model's paper.
 */
export interface PaperInfo {
    /**
     * Who wrote it.
     */
    authors: string;
    /**
     * Its title.
     */
    title: string;
    /**
     * Whether `published` differs from `exact`.
     */
    has_own_arithmetic: boolean;
    /**
     * The ids of the examples whose figures the paper prints.
     */
    examples: string[];
    /**
     * The names of the tables that can be recomputed.
     */
    tables: string[];
}

/**
 * A policy and all that follows from it.
 */
export interface Solution {
    /**
     * The model's id.
     */
    model: string;
    /**
     * Whose arithmetic was used.
     */
    method: Method;
    /**
     * The decisions.
     */
    policy: Policy;
    /**
     * The cost or profit. Under uncertainty, its weighted sum or defuzzified value.
     */
    objective: number;
    /**
     * Whether the objective is a cost or a profit.
     */
    goal: Goal;
    /**
     * Whether the objective is a rate, rather than the total for a period or horizon.
     */
    per_unit_time: boolean;
    /**
     * Units ordered in a cycle, or over a whole horizon, at the central parameter values.
     */
    order_quantity: number;
    /**
     * The parts of the objective, which sum to it. In a profit, costs are negative.
     */
    breakdown: Record<string, number>;
    /**
     * Stock, backlog, units sold, spoiled and lost, and the fill rate, at the central values.
     */
    quantities: Record<string, number>;
    /**
     * The lowest and highest objective that the parameters allow.
     */
    range?: [number, number];
    /**
     * Under intervals, the weight on the best case.
     */
    weight?: number;
    /**
     * The parameter values at the ends of the range.
     */
    extremes?: Extremes;
    /**
     * Under fuzzy numbers, the objective's α-cuts as `[α, low, high]`.
     */
    membership?: [number, number, number][];
    /**
     * For an optimum, the second-order check or the bound that holds it.
     */
    optimality?: Optimality;
    /**
     * Things to know before trusting the result.
     */
    warnings: string[];
}

/**
 * A question about an input that was not sure.
 */
export interface Doubt {
    /**
     * The parameter, option, decision or count of the calendar.
     */
    field: string;
    /**
     * In plain words.
     */
    question: string;
    /**
     * The first is the reading by which the call answered.
     */
    choices: DoubtChoice[];
}

/**
 * A question about one field.
 */
export interface OpenDoubt {
    key: FieldKey;
    question: string;
    choices: Settlement[];
}

/**
 * A question, with the ids of the models that answer it.
 */
export interface MenuSection {
    question: string;
    models: string[];
}

/**
 * A ready-made formula.
 */
export interface Shape {
    /**
     * Its name in the menu.
     */
    label: string;
    /**
     * The formula.
     */
    formula: string;
    /**
     * A starting value for each name in it.
     */
    values: [string, number][];
}

/**
 * A scenario with a name.
 */
export interface ExampleInfo {
    /**
     * A name that is unique within the model.
     */
    id: string;
    /**
     * What the page shows for it.
     */
    label: string;
    /**
     * The inputs.
     */
    scenario: Scenario;
}

/**
 * A scenario, and how the page was showing it. In JSON the view is one more key of the scenario.
 */
export interface Saved extends Spec {
    /**
     * The unit of the numbers, and the working year.
     */
    calendar?: Calendar;
    /**
     * The locale of the texts, where it is not the reader's own.
     */
    locale?: string;
    /**
     * What makes it an exercise, if it is one.
     */
    exercise?: Exercise;
    /**
     * The state of the page.
     */
    view: View;
}

/**
 * A table whose first column names its rows.
 */
export interface Table {
    /**
     * The caption.
     */
    title: string;
    /**
     * The column headings.
     */
    columns: string[];
    /**
     * The rows. A short row's last cell spans the remaining columns.
     */
    rows: TableCell[][];
    /**
     * The row to pick out as the best.
     */
    best: number | null;
    /**
     * Remarks to show under the table.
     */
    notes: string[];
}

/**
 * A table whose first column names its rows. Its cells are plain text, which can wrap anywhere.
 */
export interface WorkingTable {
    columns: string[];
    rows: string[][];
    /**
     * The row that decides, and a word or two that say why.
     */
    marked: [number, string] | null;
}

/**
 * A table, as far as it is solved.
 */
export interface TableView {
    /**
     * The rows that are solved or have failed.
     */
    rows_done: number;
    /**
     * The rows that are to be solved: none if there is a problem.
     */
    rows_in_all: number;
    columns: TableColumn[];
    /**
     * Whether the locale had to decide the decimal mark.
     */
    is_mark_open: boolean;
    /**
     * Why no row can be solved.
     */
    problem: Failure | null;
    /**
     * The rows asked for, and then the totals. Until all rows are done, it has only notes.
     */
    table: Table;
    /**
     * The index in the file of each row asked for.
     */
    indices: number[];
    curve: Figure | null;
}

/**
 * A table, solved.
 */
export interface SolvedTable {
    /**
     * The rows that hold items.
     */
    rows: SolvedRow[];
    /**
     * How each column was understood.
     */
    columns: TableColumn[];
    /**
     * What was assumed or passed over.
     */
    notes: string[];
}

/**
 * A teacher's wording and choices. In JSON it is one more key of the scenario.
 */
export interface Exercise {
    /**
     * Plain text, in which `{demand}` stands for that input.
     */
    wording?: string;
    /**
     * How far each parameter may lie from its value, in per cent.
     */
    vary?: Record<string, number>;
    /**
     * The names of the figures asked for; the decisions if empty.
     */
    ask?: string[];
}

/**
 * A unit of time.
 */
export type TimeUnit = "year" | "quarter" | "month" | "week" | "day" | "hour";

/**
 * All that the page has on its desk, as plain data.
 */
export interface Study {
    scenario: Spec;
    /**
     * The optimum.
     */
    result: Solution;
    units: UnitNames;
    calendar?: Calendar;
    /**
     * The result of a policy being tried.
     */
    trial: Solution | null;
    pinned: Pinned | null;
    /**
     * Whether the optimum must not be given away.
     */
    hidden: boolean;
    /**
     * The names of the two decisions that the surface is drawn over, if not the first two.
     */
    plane?: [string, string];
}

/**
 * An earlier scenario with its best policy, kept for comparison.
 */
export interface Pinned {
    scenario: Spec;
    result: Solution;
}

/**
 * An exercise with one student's numbers.
 */
export interface Practice {
    wording: string;
    /**
     * The inputs that the wording does not mention.
     */
    given: string[];
    questions: Question[];
    /**
     * The name and the label of each figure that could be asked for.
     */
    askable: [string, string][];
    /**
     * The student's numbers as work for the calculator.
     */
    work: Saved;
}

/**
 * Both axes: what they mean, and their ranges.
 */
export interface Axes {
    x: Scale;
    y: Scale;
}

/**
 * Decisions by name.
 */
export type Policy = Record<string, Decided>;

/**
 * Everything that one chart shows.
 */
export interface Figure {
    /**
     * The heading.
     */
    title: string;
    /**
     * What the chart shows, in words.
     */
    summary: string;
    /**
     * Something that must be read along with the chart.
     */
    caveat: string | null;
    x: Scale;
    y: Scale;
    series: Series[];
    guides: Guide[];
    mesh: Mesh | null;
    /**
     * The axes that it would have by itself, if it is to leave a trace.
     */
    fitted: Axes | null;
    trace: Trace | null;
}

/**
 * Formulas that the page adds and removes together.
 */
export interface Ingredient {
    /**
     * Its name in the menu.
     */
    label: string;
    /**
     * The formulas that it starts with, each in its starting shape. The first stands for the whole.
     */
    formulas: string[];
    /**
     * The formulas that mean nothing without it.
     */
    extras: string[];
    /**
     * How a switch must stand for it.
     */
    switch: SwitchSetting | null;
}

/**
 * Heights over a grid that may be skewed to follow a bound, such as `t₁ ≤ T`.
 */
export interface Mesh {
    columns: number;
    x: number[];
    y: number[];
    z: (number | null)[];
    height: Scale;
    /**
     * Contour levels, from the best to the worst.
     */
    levels: number[];
    /**
     * Whether to draw it in three dimensions.
     */
    solid: boolean;
}

/**
 * How a series is drawn.
 */
export type Stroke = "Bold" | "Thin" | "Dashed" | "Dotted" | "Area" | "Band" | "Dots" | "Marker" | "Bars";

/**
 * How an option is set.
 */
export type Control = { kind: "switch" } | { kind: "share" } | { kind: "choice"; choices: [string, string][] } | { kind: "tiers" };

/**
 * How one column of a table was understood.
 */
export interface TableColumn {
    /**
     * As it is in the file.
     */
    heading: string;
    /**
     * A parameter, `name`, or `month` for one month's demand. It is null if the column is passed over.
     */
    gives: string | null;
    /**
     * What is added to its numbers, such as "per month".
     */
    unit: string;
}

/**
 * How the page shows a scenario. Every key may be left out.
 */
export interface View {
    /**
     * The text of each field, where it is not just the value written out.
     */
    typed?: Record<string, string>;
    /**
     * The names of the units.
     */
    units?: Units;
    /**
     * The open tab.
     */
    tab?: string;
    /**
     * The policy being tried.
     */
    trial?: Policy | null;
    /**
     * The scenario pinned for comparison.
     */
    pinned?: Scenario | null;
    /**
     * Whether the optimum waits to be revealed.
     */
    hide_optimum?: boolean;
    /**
     * Whether type is large and lines are thick.
     */
    presentation?: boolean;
    /**
     * The open step of the model's lesson, from 0.
     */
    lesson_step?: number | null;
    /**
     * The steps of the sensitivity table, in per cent.
     */
    percents?: number[] | null;
    /**
     * Whether the sensitivity table shows per cent changes rather than values.
     */
    relative?: boolean;
    /**
     * The parameter being swept.
     */
    sweep?: string | null;
    /**
     * The paper's table being shown, from 0.
     */
    paper_table?: number | null;
    /**
     * The inputs to show; all of them if absent.
     */
    inputs?: string[] | null;
    /**
     * The inputs that cannot be changed; `["all"]` locks every one.
     */
    locked?: string[];
    /**
     * The charts to show, in place of the tabs.
     */
    charts?: string[] | null;
    /**
     * Whether the toolbar is left out.
     */
    bare?: boolean;
}

/**
 * How to draw a chart.
 */
export interface Style {
    /**
     * The width in CSS pixels.
     */
    width?: number;
    /**
     * The height in CSS pixels.
     */
    height?: number;
    /**
     * Whether the background is dark.
     */
    dark?: boolean;
    /**
     * Whether type is large and lines are thick.
     */
    large?: boolean;
    /**
     * Whether to paint the background, the title and the legend, as an exported image needs.
     */
    captioned?: boolean;
    /**
     * Whether to leave out the axes, for a small picture beside a field.
     */
    thumbnail?: boolean;
    /**
     * How far a solid is turned from its usual view, sideways and upward, in radians.
     */
    turn?: [number, number];
}

/**
 * How to read sales, and what to make of them.
 */
export interface SalesRequest {
    /**
     * The model that is open.
     */
    model: string;
    /**
     * The user's locale.
     */
    locale: string;
    /**
     * Whether 1/2/2026 is in February. It is asked for if it matters.
     */
    is_day_first: boolean | null;
    /**
     * The length of a period, if not the one that the dates show.
     */
    period: TimeUnit | null;
    /**
     * Whether time counts from the first period, and not from the end of the last.
     */
    is_from_start: boolean;
}

/**
 * One answer to a question.
 */
export interface Settlement {
    label: string;
    edits: Edit[];
}

/**
 * One choice of one option.
 */
export interface OptionChoice {
    option: string;
    word: string;
}

/**
 * One column of a grid.
 */
export interface Column {
    /**
     * The option that lists it.
     */
    option: string;
    /**
     * Where it stands in each row of that list.
     */
    key: CellKey<string>;
    /**
     * What one of its cells is called in a file's heading.
     */
    name: string;
    /**
     * Its heading.
     */
    meaning: string;
    /**
     * Its unit; absent from a column of names.
     */
    unit: string | null;
    /**
     * The parameter that holds for all rows what this column lists row by row.
     */
    replaces: string | null;
}

/**
 * One decision.
 */
export type Decided = number | number[];

/**
 * One entry of a legend.
 */
export interface LegendEntry {
    /**
     * What it stands for.
     */
    label: string;
    /**
     * Red, green and blue.
     */
    colour: [number, number, number];
    stroke: Stroke;
}

/**
 * One equation.
 */
export interface Equation {
    /**
     * What it says.
     */
    label: string;
    /**
     * Parts between which it may wrap, each the content of a MathML `<math>` element.
     */
    mathml: string[];
    /**
     * The same in TeX.
     */
    tex: string;
}

/**
 * One field that has a text, or a number that calls for a remark.
 */
export interface FieldReading {
    /**
     * Its own value, if the text gives one.
     */
    value: Value | null;
    /**
     * The value with its unit, unless the text already is just that number.
     */
    understood: string | null;
    /**
     * The unit of time that the text is in.
     */
    time_unit: TimeUnit | null;
    /**
     * Why the text is refused.
     */
    problem: string | null;
    /**
     * The parameter in which a refused text belongs.
     */
    belongs_in: string | null;
    /**
     * The figures that a slider moves.
     */
    dial: Dial | null;
}

/**
 * One figure that is asked for.
 */
export interface Question {
    name: string;
    /**
     * With its unit.
     */
    label: string;
    /**
     * How exactly to give the answer, as a sentence.
     */
    precision: string;
    /**
     * The mark of the answer that was checked, and what to say of it.
     */
    verdict: [Mark, string] | null;
}

/**
 * One formula of the `custom` model.
 */
export interface FormulaField {
    /**
     * The key in a scenario's `formulas`.
     */
    name: string;
    /**
     * What it gives, in a few words.
     */
    meaning: string;
    /**
     * The variable that it is written in; empty if it is one number.
     */
    variable: string;
    /**
     * The unit, with `{time}` and `{money}` standing for the user's own.
     */
    unit: string;
    /**
     * What leaving it out means; absent if it is required.
     */
    if_absent: string | null;
    /**
     * The usual shapes.
     */
    shapes: Shape[];
}

/**
 * One line of the working.
 */
export interface WorkingLine {
    /**
     * Plain text, which may hold what the user typed.
     */
    words: string;
    /**
     * The sides of its equation, each the content of a MathML `<math>` element.
     */
    sides: string[];
    /**
     * Plain text to follow the equation.
     */
    unit: string;
    /**
     * What follows the words, in a line that has no equation.
     */
    table: WorkingTable | null;
}

/**
 * One line, area or set of points. A missing `y` breaks the line.
 */
export interface Series {
    label: string;
    stroke: Stroke;
    ink: Ink;
    x: number[];
    y: (number | null)[];
    /**
     * The other edge of an area, a band or a bar; zero where it is missing.
     */
    base: number[];
    /**
     * One for each point, if the points can be picked.
     */
    picks: Pickable[];
    /**
     * Whether it is the main curve or its optimum, which leave a trace when they move.
     */
    is_main: boolean;
}

/**
 * One numeric input of a model.
 */
export interface Parameter {
    /**
     * The key in a scenario's `params`.
     */
    name: string;
    /**
     * The symbol in the textbook or paper.
     */
    symbol: string;
    /**
     * What it is, in a few words.
     */
    meaning: string;
    /**
     * The unit, with `{time}` and `{money}` standing for the user's own.
     */
    unit: string;
    /**
     * Where the form shows it.
     */
    group: Group;
    /**
     * The valid numbers.
     */
    range: ValidRange;
    /**
     * Whether it may be left out.
     */
    optional: boolean;
    /**
     * What leaving it out means.
     */
    if_absent: string;
    /**
     * Another parameter, with which this one may be left out.
     */
    unless?: string;
    /**
     * Its value in the model's first example, or a sensible one to start from.
     */
    typical: number;
}

/**
 * One of the counts that make up a working year.
 */
export type Count = "weeks_per_year" | "days_per_year" | "hours_per_day";

/**
 * One option of a model.
 */
export interface ModelOption {
    /**
     * The key in a scenario's `options`.
     */
    name: string;
    /**
     * What it chooses, in a few words.
     */
    meaning: string;
    /**
     * How it is set.
     */
    control: Control;
    /**
     * An optional parameter without which the option can only have its default.
     */
    needs: string | null;
    /**
     * Whether only the published method reads it.
     */
    published_only: boolean;
}

/**
 * One parameter changed by one amount, and what came of it: a result or an error.
 */
export interface Variation {
    /**
     * The parameter that was changed.
     */
    parameter: string;
    /**
     * The change, in per cent. Every number of an interval or fuzzy value changes by it.
     */
    percent: number;
    /**
     * The parameter's new value.
     */
    value: Value;
    /**
     * The best policy with that value.
     */
    result?: Solution;
    /**
     * Why there is no result.
     */
    error?: Failure;
}

/**
 * One position of an option that is a switch.
 */
export interface SwitchSetting {
    option: string;
    is_on: boolean;
}

/**
 * One problem to solve. It deserializes from the JSON format of `docs/api.md`, whose text is
 * read into numbers on the way: see [`crate::Written`].
 */
export interface Scenario {
    /**
     * The version of the format.
     */
    version?: number;
    /**
     * The model's id.
     */
    model: string;
    /**
     * Whose arithmetic to use.
     */
    method?: Method;
    /**
     * The parameters, by name.
     */
    params: Record<string, Value>;
    /**
     * The options, by name.
     */
    options?: Record<string, Setting>;
    /**
     * The formulas of the `custom` model, by name.
     */
    formulas?: Record<string, string>;
}

/**
 * One row of a table, and what came of it: a result or an error.
 */
export interface SolvedRow {
    /**
     * The text in its column of names, or else its number.
     */
    name: string;
    /**
     * Its number in the spreadsheet, from 1.
     */
    line: number;
    /**
     * The best policy, without its `optimality`.
     */
    result?: Solution;
    /**
     * Why there is no result.
     */
    error?: Failure;
}

/**
 * One thing to decide.
 */
export interface Decision {
    /**
     * The key in a policy.
     */
    name: string;
    /**
     * The symbol in the textbook or paper.
     */
    symbol: string;
    /**
     * What it is, in a few words.
     */
    meaning: string;
    /**
     * The page gets its label, with `{times}` standing for the user's own.
     */
    unit: string;
}

/**
 * One way to settle a [`Doubt`].
 */
export interface DoubtChoice {
    /**
     * A few words for a button.
     */
    label: string;
    /**
     * Where `text` goes. It is the doubted field, unless another one holds the answer.
     */
    field: string;
    /**
     * The field's new value. A list comes as its JSON text, which a scenario takes as it is.
     */
    text: string;
}

/**
 * One way to use a fit.
 */
export interface Offer {
    shape: string;
    /**
     * The form in which it goes.
     */
    label: string;
    model: string;
    /**
     * Each parameter's name and its text.
     */
    texts: [string, string][];
}

/**
 * Sales, fitted.
 */
export interface SalesView {
    sold: number[];
    period: TimeUnit | null;
    figure: Figure;
    table: Table;
    offers: Offer[];
}

/**
 * The changes to a scenario that a new formula makes, in the order in which to make them.
 */
export interface Rewriting {
    /**
     * Each name that takes over from another, with that other.
     */
    successors: Record<string, string>;
    /**
     * The new formula, and the others that change with it.
     */
    formulas: Record<string, string>;
    /**
     * The values of its new names, and of those that had to change.
     */
    values: Record<string, number>;
}

/**
 * The check that the papers make of an optimum.
 */
export interface Optimality {
    /**
     * Where the optimum lies.
     */
    kind: OptimumKind;
    /**
     * The continuous decisions that are on no bound.
     */
    variables: string[];
    /**
     * The objective's second derivatives in those decisions, by central differences.
     */
    hessian: number[][];
    /**
     * The Hessian's determinant; 1 if it is empty.
     */
    determinant: number;
    /**
     * Whether the Hessian is definite: positive for a cost, negative for a profit.
     */
    holds: boolean;
    /**
     * The finding in words.
     */
    explanation: string;
}

/**
 * The column that a table is sorted by.
 */
export interface TableSort {
    /**
     * Its place as shown, from 0: the names, then each figure, then the class.
     */
    column: number;
    is_falling: boolean;
}

/**
 * The figures within a text, so that a slider can move them and leave the words as they are.
 */
export interface Dial {
    /**
     * The text before the figures.
     */
    before: string;
    /**
     * The figures, in the text's own unit.
     */
    figures: Value;
    /**
     * The text after the figures.
     */
    after: string;
}

/**
 * The heading under which the form shows a parameter.
 */
export type Group = "Demand" | "Stock" | "Costs" | "Credit" | "Timing" | "Formulas";

/**
 * The inputs, read.
 */
export interface Form {
    /**
     * In numbers.
     */
    scenario: Scenario;
    /**
     * The policy being tried, in numbers.
     */
    trial: Policy;
    /**
     * With the unit that is in force.
     */
    calendar: Calendar;
    /**
     * Whether nothing but an example gives that unit.
     */
    time_is_the_examples: boolean;
    /**
     * The names that are in force.
     */
    units: UnitNames;
    /**
     * By the saved spelling of their keys.
     */
    fields: Record<string, FieldReading>;
    /**
     * The units of the names that formulas bring, where the formulas settle them.
     */
    inferred: Record<string, string>;
    /**
     * How each of the model's own parameters is written beside those names.
     */
    symbols: Record<string, string>;
    /**
     * What is not sure, in the order in which to ask.
     */
    doubts: OpenDoubt[];
    /**
     * The first refusal among the scenario's fields.
     */
    problem: Failure | null;
}

/**
 * The lists of a model.
 */
export interface Grid {
    /**
     * What one row is.
     */
    row: string;
    /**
     * The first is always in use.
     */
    columns: Column[];
    /**
     * The choice without which the grid is not used.
     */
    only_with: OptionChoice | null;
}

/**
 * The names of the units, where neither the calendar nor the text of a value gives them.
 */
export interface UnitNames {
    /**
     * The unit of time, in the singular; "period" if empty.
     */
    time?: string;
    /**
     * The currency's sign or name; "$" if empty.
     */
    currency?: string;
}

/**
 * The numbers that a parameter may take. A missing end is unbounded.
 */
export interface ValidRange {
    /**
     * The lower end.
     */
    min: number | null;
    /**
     * The upper end.
     */
    max: number | null;
    /**
     * Whether the lower end itself is invalid.
     */
    excludes_min: boolean;
    /**
     * Whether the upper end itself is invalid.
     */
    excludes_max: boolean;
}

/**
 * The other ways to give what a parameter gives.
 */
export interface Rivals {
    parameters: string[];
    columns: Column[];
}

/**
 * The rows to show, counted in the order shown.
 */
export interface RowRange {
    /**
     * From 0.
     */
    first: number;
    count: number;
}

/**
 * The shape of a demand rate over time.
 */
export type DemandShape = "constant" | "linear" | "quadratic";

/**
 * The two cells of a price list's row.
 */
export type TierPart = "Quantity" | "Price";

/**
 * The unit of a scenario's bare numbers and results, and the working year behind conversions.
 */
export interface Calendar {
    /**
     * A year once any value names a time; until then, time is in unnamed periods.
     */
    unit?: TimeUnit;
    /**
     * 365 if absent.
     */
    days_per_year?: number;
    /**
     * 52 if absent.
     */
    weeks_per_year?: number;
    /**
     * 24 if absent.
     */
    hours_per_day?: number;
}

/**
 * The value of a parameter that is optimised with the rest of the policy.
 */
export interface Choice {
    /**
     * `[low, high]`.
     */
    decide: [number, number];
    /**
     * Whether it must be a whole number.
     */
    whole?: boolean;
}

/**
 * The value of an option.
 */
export type Setting = boolean | number | string | [number, number][];

/**
 * The values of the uncertain parameters that give each end of a range.
 */
export interface Extremes {
    /**
     * The values in the best case.
     */
    best: Record<string, number>;
    /**
     * The values in the worst case.
     */
    worst: Record<string, number>;
}

/**
 * The whole working.
 */
export interface Working {
    /**
     * Each section's title and lines.
     */
    sections: [string, WorkingLine[]][];
    /**
     * For pasting anywhere.
     */
    text: string;
    /**
     * For pasting into a document that uses amsmath.
     */
    latex: string;
}

/**
 * What a chart says at one place.
 */
export interface Readout {
    /**
     * The pointer's place in the chart's own units.
     */
    place: [number, number];
    /**
     * The nearest drawn point, in CSS pixels.
     */
    pixel: [number, number];
    /**
     * The values there.
     */
    lines: string[];
    /**
     * What picking that point gives: on a front, its weight.
     */
    pick: number | null;
}

/**
 * What a chart showed before the present gesture. The default is a fresh start.
 */
export interface Before {
    /**
     * The axes to hold.
     */
    axes: Axes | null;
    /**
     * Where the curve was before the inputs last changed.
     */
    trace: Trace | null;
    /**
     * Whether a hand is still dragging.
     */
    is_dragged: boolean;
}

/**
 * What a model is, and what it takes.
 */
export interface ModelInfo {
    /**
     * The `model` of a scenario.
     */
    id: string;
    /**
     * Its name.
     */
    name: string;
    /**
     * One line on when it applies.
     */
    applies: string;
    /**
     * Whether it minimises a cost or maximises a profit.
     */
    goal: Goal;
    /**
     * What it assumes.
     */
    assumptions: string[];
    /**
     * Its equations, each a label and TeX.
     */
    equations: [string, string][];
    /**
     * Its parameters.
     */
    parameters: Parameter[];
    /**
     * Its options.
     */
    options: ModelOption[];
    /**
     * Its formulas; only `custom` has any.
     */
    formulas: FormulaField[];
    /**
     * Scenarios to start from.
     */
    examples: ExampleInfo[];
    /**
     * The steps of its lesson, each labelled with its question.
     */
    lesson: ExampleInfo[];
    /**
     * The paper that it comes from.
     */
    paper: PaperInfo | null;
    /**
     * Whether it can be turned into a `custom` scenario.
     */
    has_formula_form: boolean;
}

/**
 * What a point says under the pointer, and the number that picking it gives.
 */
export interface Pickable {
    remark: string;
    value: number;
}

/**
 * What branch and bound can say of a policy.
 */
export interface Proof {
    /**
     * An objective that no policy can beat, up to rounding. It is within 0.1% of the optimum.
     */
    bound: number;
    /**
     * The objective of the policy in question.
     */
    objective: number;
    /**
     * Whether that is within 0.1% of the bound.
     */
    proved: boolean;
    /**
     * If not, a policy that beats it.
     */
    better?: Policy;
}

/**
 * What is known about one parameter.
 */
export type Value = number | { interval: [number, number] } | { fuzzy: [number, number, number, number] };

/**
 * What the objective measures.
 */
export type Goal = "cost" | "profit";

/**
 * What the page asks of a table.
 */
export interface TableRequest {
    /**
     * How many more rows to solve in this call.
     */
    rows_to_solve: number;
    /**
     * Null for the file's order.
     */
    sort: TableSort | null;
    shown: RowRange;
}

/**
 * What the top of the page says.
 */
export interface Answer {
    /**
     * The best policy.
     */
    policy: string;
    /**
     * What it costs or earns.
     */
    objective: string;
    /**
     * The parts of that and their total, each after its label.
     */
    costs: [string, string][];
    /**
     * A few figures, each after its label.
     */
    facts: [string, string][];
    /**
     * Warnings, and the bound that holds the optimum.
     */
    notes: string[];
    /**
     * How the policy being tried compares.
     */
    trial: string | null;
    /**
     * How the pinned result compares.
     */
    pinned: string | null;
    /**
     * The decisions that a policy to try must have.
     */
    decisions: Decision[];
    /**
     * The decision for which a buyer may have a present order to compare.
     */
    compared_decision: string | null;
    /**
     * The length of a cycle.
     */
    cycle: number | null;
    /**
     * The horizon, or else the length of a cycle.
     */
    span: number | null;
    /**
     * False for a policy that follows a rule or meets a target.
     */
    is_optimum: boolean;
}

/**
 * Where a cell stands in its row.
 */
export type CellKey<Name> = null | number | Name;

/**
 * Where a chart's curve was before a change. It is drawn on the screen, and is no part of the data.
 */
export interface Trace {
    /**
     * The axes that it would have by itself.
     */
    axes: Axes;
    series: Series[];
    /**
     * Where the upright guides stood.
     */
    uprights: number[];
}

/**
 * Where an optimum lies.
 */
export type OptimumKind = "interior" | "bound" | "kink" | "schedule";

/**
 * Which table of items a call is about, and how to read its file.
 */
export interface TableSource {
    /**
     * The calculator that asks. Each has one table at a time.
     */
    calculator: string;
    /**
     * Differs whenever the file, the way to read it or the form does.
     */
    stamp: string;
    /**
     * The locale of the file.
     */
    locale: string;
    /**
     * Other headings for some columns.
     */
    headings: (string | null)[];
}

/**
 * Whose arithmetic to use.
 */
export type Method = "exact" | "published";

/**
 * Why a call failed.
 */
export type ErrorKind = "input" | "no-optimum" | "limit";

/** What every call throws. */
export type LotLabError = Error & Failure;

export interface FormulaGuide {
    /**
     * The shape in which it is added.
     */
    starting_shape: Shape;
    /**
     * Whether it may use `I`, the stock on hand.
     */
    takes_stock: boolean;
    /**
     * Whether its variable is a buyer's wait, which is never longer than one cycle.
     */
    is_in_wait: boolean;
}

export interface ModelGuide {
    grid: Grid | null;
    /**
     * The option that holds its price list. Its other lists are in the grid.
     */
    price_list: string | null;
    /**
     * By the option's name.
     */
    options: Record<string, OptionGuide>;
    /**
     * Whether its unit of time says what a row of its list is, and so converts nothing.
     */
    plans_by_period: boolean;
    /**
     * The unit of time of each example that has one, by its id. The lesson has the first one's.
     */
    example_times: Record<string, TimeUnit>;
    /**
     * By the parameter's name.
     */
    rivals: Record<string, Rivals>;
}

export interface OptionGuide {
    /**
     * Whether it matters only while some parameter is fuzzy.
     */
    fuzzy_only: boolean;
    /**
     * The optional parameters that get a value when this switch is turned on.
     */
    brings: string[];
}

export interface PageGuide {
    menu: MenuSection[];
    /**
     * By the model's id.
     */
    models: Record<string, ModelGuide>;
    /**
     * The model that takes past sales as they are, one for each period.
     */
    model_for_sales: string | null;
    /**
     * The option that weighs the best case against the worst, in every model.
     */
    weight_option: string;
    /**
     * By the formula's name.
     */
    formulas: Record<string, FormulaGuide>;
    ingredients: Ingredient[];
    charts: ChartKind[];
}

export interface Scale {
    label: string;
    range: [number, number];
    /**
     * Whether ticks fall on whole numbers only.
     */
    whole: boolean;
    /**
     * Names for the ticks 0, 1, 2 and so on.
     */
    names: string[];
}

export interface Scenario {
    /** The unit of the numbers, and the working year. */
    calendar?: Calendar;
    /** Decides text such as "1,150"; "en-US" if absent. */
    locale?: string;
    /** Lets the published method range the paper's formula over values for which the paper has no procedure. */
    beyond_paper?: boolean;
}

/** @internal */
export type Spec = Scenario;

/** The names of the units of time and money. */
export interface Units extends UnitNames {}

/** A value, and the words that say how its text was read. */
export interface Reading {
    value: Value;
    understood: string | null;
}

/** What a call would ask about its inputs. It has answered by the first choice of each doubt. */
export interface Doubted {
    doubts: Doubt[];
}

/** A table's own doubts are the first of its rows' about each field. */
export interface DoubtedTable extends SolvedTable, Doubted {
    rows: (SolvedRow & { result?: Doubted })[];
}

/** A number, or text such as "500 a day". */
export type WrittenNumber = number | string;

/** A scenario whose numbers may be text. */
export interface WrittenScenario extends Omit<Scenario, "params" | "options" | "calendar"> {
    params: Record<string, Value | string | Choice | { decide: WrittenNumber[] | string; whole?: boolean } | { interval: WrittenNumber[] } | { fuzzy: WrittenNumber[] }>;
    options?: Record<string, Setting | WrittenNumber[] | WrittenNumber[][] | Record<string, WrittenNumber>[]>;
    calendar?: { unit?: TimeUnit } & Partial<Record<Exclude<keyof Calendar, "unit">, WrittenNumber>>;
}

export interface TableCell {
    /**
     * As it is shown.
     */
    text: string;
    /**
     * The number behind it, at full precision.
     */
    number: number | null;
}

export type Mark = "right" | "rough" | "wrong";


/**
 * The `custom` scenario that has the same exact answer as a built-in one.
 */
export function as_formulas(scenario: WrittenScenario): Scenario;

/**
 * The result of a given policy.
 */
export function evaluate(scenario: WrittenScenario, policy: Record<string, Decided | string>): Solution & Doubted;

/**
 * A demand rate fitted to the sales of even periods, with its 95% intervals.
 */
export function fit_demand(sales: readonly number[] | Float64Array, shape: DemandShape): DemandFit;

/**
 * Text that `parse_value` reads back as the same value in the same locale.
 */
export function format_value(value: Value, locale?: string): string;

/**
 * Each model's parameters, options and examples.
 */
export function models(): ModelInfo[];

/**
 * Reads a scenario file in UTF-8 or UTF-16.
 */
export function open_file(bytes: Uint8Array | number[]): Saved;

/**
 * Reads a link, or just its fragment.
 */
export function open_link(link: string): Saved;

/**
 * @internal
 */
export function page_alternatives(study: Study): Table[];

/**
 * @internal
 */
export function page_answer(study: Study): Answer;

/**
 * @internal
 */
export function page_answer_key(scenario: Scenario, view: View, exercise: Exercise, seeds: string[]): Table;

/**
 * @internal Runs `work`, but gives up and returns `undefined` once it has cost `units`.
 */
export function page_briefly(units: number, work: () => unknown): unknown;

/**
 * @internal
 */
export function page_chart(study: Study, name: string, before: Before): Figure;

/**
 * @internal
 */
export function page_chart_names(study: Study): string[];

/**
 * @internal
 */
export function page_chart_table(figure: Figure): Table;

/**
 * @internal
 */
export function page_check_parameter(model: string, name: string, value: Value): unknown;

/**
 * @internal
 */
export function page_comparison(study: Study): Table;

/**
 * @internal
 */
export function page_convert(scenario: Scenario, view: View, locale: string, unit: TimeUnit): Saved;

/**
 * @internal
 */
export function page_csv(table: Table, locale: string): string;

/**
 * @internal
 */
export function page_details(study: Study): Table[];

/**
 * @internal
 */
export function page_dragged_policy(study: Study, name: string, place: [number, number]): Policy | null;

/**
 * @internal Draws over the whole canvas, however many device pixels it has.
 */
export function page_draw(canvas: HTMLCanvasElement, figure: Figure, style: Style): unknown;

/**
 * @internal
 */
export function page_equations(scenario: Scenario): Equation[];

/**
 * @internal
 */
export function page_export_table(scenario: Scenario, view: View, file: Uint8Array, source: TableSource, locale: string): string;

/**
 * @internal
 */
export function page_fill_units(text: string, units: Units): string;

/**
 * @internal
 */
export function page_first_guess(study: Study): Policy;

/**
 * @internal
 */
export function page_formula_picture(scenario: Scenario, name: string, end: number): Figure;

/**
 * @internal
 */
export function page_front_chart(study: Study, results: Solution[], before: Before): Figure;

/**
 * @internal
 */
export function page_guide(): PageGuide;

/**
 * @internal
 */
export function page_latex(table: Table): string;

/**
 * @internal
 */
export function page_legend(figure: Figure, style: Style): LegendEntry[];

/**
 * @internal
 */
export function page_lesson_answer(model: string, step: number, units: Units): string;

/**
 * @internal
 */
export function page_move_to(scenario: Scenario, name: string, centre: number): Variation;

/**
 * @internal
 */
export function page_next_weights(results: Solution[]): number[];

/**
 * @internal
 */
export function page_open_row(scenario: Scenario, view: View, file: Uint8Array, source: TableSource, index: number): Saved;

/**
 * @internal
 */
export function page_paper_table(model: string, index: number, units: Units): Table[];

/**
 * @internal
 */
export function page_practise(scenario: Scenario, view: View, exercise: Exercise, locale: string): Practice;

/**
 * @internal
 */
export function page_read_form(scenario: Scenario, view: View, locale: string): Form;

/**
 * @internal
 */
export function page_read_formula(name: string, text: string, parameters: string[]): FormulaReading;

/**
 * @internal
 */
export function page_read_keys(spellings: string[]): (FieldKey | null)[];

/**
 * @internal
 */
export function page_read_out(figure: Figure, style: Style, pointer: [number, number]): Readout;

/**
 * @internal
 */
export function page_reopen(scenario: Scenario, view: View, locale: string): Saved;

/**
 * @internal
 */
export function page_sales(file: Uint8Array, request: SalesRequest): SalesView;

/**
 * @internal
 */
export function page_sensitivity_table(study: Study, rows: Variation[], relative: boolean): Table;

/**
 * @internal
 */
export function page_spell_key(key: FieldKey): string;

/**
 * @internal
 */
export function page_split_grid(model: string, file: Uint8Array, column: number, locale: string): (number | string | null)[][];

/**
 * @internal
 */
export function page_split_price_list(text: string): [string, string][];

/**
 * @internal
 */
export function page_starting_bounds(scenario: Scenario, name: string, value: number, is_whole: boolean): [number, number];

/**
 * @internal
 */
export function page_svg(figure: Figure, style: Style): string;

/**
 * @internal
 */
export function page_sweep_centres(study: Study, name: string): number[];

/**
 * @internal
 */
export function page_sweep_charts(study: Study, name: string, rows: Variation[], befores: Before[]): Figure[];

/**
 * @internal
 */
export function page_table(scenario: Scenario, view: View, file: Uint8Array, source: TableSource, request: TableRequest): TableView;

/**
 * @internal
 */
export function page_template(scenario: Scenario, units: Units): Table;

/**
 * @internal
 */
export function page_tornado_chart(study: Study, rows: Variation[]): Figure;

/**
 * @internal
 */
export function page_trace(figure: Figure): Trace | null;

/**
 * @internal
 */
export function page_value_picture(value: Value): Figure;

/**
 * @internal
 */
export function page_vary(scenario: Scenario, name: string, percents: number[]): Variation[];

/**
 * @internal
 */
export function page_working(study: Study, texts: ConvertedText[]): Working;

/**
 * @internal
 */
export function page_write_formula(scenario: Scenario, name: string, text: string, loose: string[]): Rewriting | null;

/**
 * @internal
 */
export function page_write_shape(scenario: Scenario, name: string, label: string, loose: string[]): Rewriting | null;

/**
 * The best policy for each weight on the best case, in the order given.
 */
export function pareto(scenario: WrittenScenario, weights: readonly number[] | Float64Array): Solution[];

/**
 * A typed field as a parameter value. The locale only decides text such as "1,150".
 */
export function parse_value(text: string, locale?: string): Value;

/**
 * An objective that no policy can beat, and whether a policy is within 0.1% of it: the given one,
 * or else that of `solve`.
 */
export function prove(scenario: WrittenScenario, policy?: Record<string, Decided | string>): Proof;

/**
 * A row for each parameter and each change in per cent, holding a `result` or an `error`.
 */
export function sensitivity(scenario: WrittenScenario, percents: readonly number[] | Float64Array): Variation[];

/**
 * The best policy. Like every call, it fails with a `LotLabError`.
 */
export function solve(scenario: WrittenScenario): Solution & Doubted;

/**
 * The scenario solved for each row of a CSV file, tab-separated text or an xlsx workbook. `headings`
 * replaces the headings of the columns at some places; an empty one passes its column over.
 */
export function solve_table(scenario: WrittenScenario, bytes: Uint8Array | ArrayBuffer | string, headings?: (string | null)[]): DoubtedTable;

/**
 * The fragment, without its `#`, that holds a scenario given as JSON text.
 */
export function to_link(json: string): string;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly as_formulas: (a: any) => [number, number, number];
    readonly evaluate: (a: any, b: any) => [number, number, number];
    readonly fit_demand: (a: any, b: any) => [number, number, number];
    readonly format_value: (a: any, b: any) => [number, number, number];
    readonly models: () => [number, number, number];
    readonly open_file: (a: number, b: number) => [number, number, number];
    readonly open_link: (a: any) => [number, number, number];
    readonly page_alternatives: (a: any) => [number, number, number];
    readonly page_answer: (a: any) => [number, number, number];
    readonly page_answer_key: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly page_briefly: (a: number, b: any) => [number, number, number];
    readonly page_chart: (a: any, b: any, c: any) => [number, number, number];
    readonly page_chart_names: (a: any) => [number, number, number];
    readonly page_chart_table: (a: any) => [number, number, number];
    readonly page_check_parameter: (a: any, b: any, c: any) => [number, number, number];
    readonly page_comparison: (a: any) => [number, number, number];
    readonly page_convert: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly page_csv: (a: any, b: any) => [number, number, number];
    readonly page_details: (a: any) => [number, number, number];
    readonly page_dragged_policy: (a: any, b: any, c: any) => [number, number, number];
    readonly page_draw: (a: any, b: any, c: any) => [number, number, number];
    readonly page_equations: (a: any) => [number, number, number];
    readonly page_export_table: (a: any, b: any, c: any, d: any, e: any) => [number, number, number];
    readonly page_fill_units: (a: any, b: any) => [number, number, number];
    readonly page_first_guess: (a: any) => [number, number, number];
    readonly page_formula_picture: (a: any, b: any, c: any) => [number, number, number];
    readonly page_front_chart: (a: any, b: any, c: any) => [number, number, number];
    readonly page_guide: () => [number, number, number];
    readonly page_latex: (a: any) => [number, number, number];
    readonly page_legend: (a: any, b: any) => [number, number, number];
    readonly page_lesson_answer: (a: any, b: any, c: any) => [number, number, number];
    readonly page_move_to: (a: any, b: any, c: any) => [number, number, number];
    readonly page_next_weights: (a: any) => [number, number, number];
    readonly page_open_row: (a: any, b: any, c: any, d: any, e: any) => [number, number, number];
    readonly page_paper_table: (a: any, b: any, c: any) => [number, number, number];
    readonly page_practise: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly page_read_form: (a: any, b: any, c: any) => [number, number, number];
    readonly page_read_formula: (a: any, b: any, c: any) => [number, number, number];
    readonly page_read_keys: (a: any) => [number, number, number];
    readonly page_read_out: (a: any, b: any, c: any) => [number, number, number];
    readonly page_reopen: (a: any, b: any, c: any) => [number, number, number];
    readonly page_sales: (a: any, b: any) => [number, number, number];
    readonly page_sensitivity_table: (a: any, b: any, c: any) => [number, number, number];
    readonly page_spell_key: (a: any) => [number, number, number];
    readonly page_split_grid: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly page_split_price_list: (a: any) => [number, number, number];
    readonly page_starting_bounds: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly page_svg: (a: any, b: any) => [number, number, number];
    readonly page_sweep_centres: (a: any, b: any) => [number, number, number];
    readonly page_sweep_charts: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly page_table: (a: any, b: any, c: any, d: any, e: any) => [number, number, number];
    readonly page_template: (a: any, b: any) => [number, number, number];
    readonly page_tornado_chart: (a: any, b: any) => [number, number, number];
    readonly page_trace: (a: any) => [number, number, number];
    readonly page_value_picture: (a: any) => [number, number, number];
    readonly page_vary: (a: any, b: any, c: any) => [number, number, number];
    readonly page_working: (a: any, b: any) => [number, number, number];
    readonly page_write_formula: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly page_write_shape: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly pareto: (a: any, b: any) => [number, number, number];
    readonly parse_value: (a: any, b: any) => [number, number, number];
    readonly prove: (a: any, b: any) => [number, number, number];
    readonly sensitivity: (a: any, b: any) => [number, number, number];
    readonly solve: (a: any) => [number, number, number];
    readonly solve_table: (a: any, b: any, c: any) => [number, number, number];
    readonly start: () => void;
    readonly to_link: (a: any) => [number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
