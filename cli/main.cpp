// The command line's grammar.
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <outerdraw/generate.hpp>

#include "cli/arguments.hpp"
#include "cli/man_page.hpp"
#include "cli/output.hpp"
#include "cli/startup.hpp"
#include "cli/verbatim.hpp"

namespace {

using namespace outerdraw::cli;

/// CLI11 would read -1 as a huge number and 010 as eight.
const CLI::Validator& whole_number() {
  static const CLI::Validator validator(
      [](std::string& text) -> std::string {
        if (text.empty() || text.find_first_not_of("0123456789") != std::string::npos)
          return text + " is not a whole number";
        text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
        const bool fits = std::pair(text.size(), text) <=
                          std::pair<std::size_t, std::string>(20, std::to_string(UINT64_MAX));
        return fits ? "" : text + " is too large";
      },
      "");
  return validator;
}

/// Printed after the help. CLI11's own footers are reflowed in its later versions, which ruins their tables.
std::string& footer_of(const CLI::App& app) {
  static std::map<const CLI::App*, std::string> footers;
  return footers[&app];
}

template <class Number>
CLI::Option* add_number(CLI::App& app, const std::string& name, Number& number, const std::string& help) {
  return app.add_option(name, number, help)->transform(whole_number());
}

CLI::Option* add_list(CLI::App& app, const std::string& name, std::vector<std::string>& list,
                      const std::string& help) {
  return app.add_option(name, list, help)->delimiter(',')->allow_extra_args(false)->type_name("NAME,...");
}

CLI::Option* add_ids(CLI::App& app, const std::string& name, std::vector<std::string>& ids, int count,
                     const std::string& help) {
  return app.add_option(name, ids, help)
      ->type_size(count)
      ->expected(1)
      ->allow_extra_args(false)
      ->type_name("IDS");
}

/// While it lives, new options stand under this heading in --help.
class HelpGroup {
 public:
  HelpGroup(CLI::App& app, const std::string& heading) : app_(app) { app.option_defaults()->group(heading); }
  HelpGroup(const HelpGroup&) = delete;
  HelpGroup& operator=(const HelpGroup&) = delete;
  ~HelpGroup() { app_.option_defaults()->group("Options"); }

 private:
  CLI::App& app_;
};

void add_input(CLI::App& app, InputArguments& input, bool takes_order) {
  const HelpGroup group(app, "Input");
  app.add_option("input", input.path, "The file to read; standard input if absent or -");
  app.add_option("-f,--format", input.format,
                 "json jsonl edges csv tsv graph6 sparse6 dot graphml gml matrix adjlist pairs dimacs mtx "
                 "planar_code dot-bracket; "
                 "default: by extension, else content");
  app.add_option("--encoding", input.encoding, "The input's encoding, as iconv names it; default: detected");
  app.add_option("--header", input.header, "Whether a table's first row is a header; default: detected")
      ->check(CLI::IsMember({"yes", "no"}));
  app.add_option("--delimiter", input.delimiter,
                 "What separates a table's columns: one character, tab or space");
  add_list(app, "--columns", input.columns,
           "The two columns of a table that hold the ends: names, or numbers from 1");
  app.add_flag("--counts", input.counts, "An edge list begins with `n m`, or with `n`");
  app.add_option("--comments", input.comments,
                 "Whether rows that start with #, % or // are comments; default: detected")
      ->check(CLI::IsMember({"yes", "no"}));
  app.add_flag("-q,--quiet", input.quiet, "No notes on what was dropped or assumed");
  if (!takes_order) return;
  auto* order = app.add_option("--order", input.order,
                               "The embedding: the vertices counter-clockwise, as a,b,c, `ids` for the order "
                               "of the ids, or `any` to set the file's aside");
  app.add_option("--order-file", input.order_file, "A file with that list")->excludes(order);
}

void add_output(CLI::App& app, OutputArguments& output, const std::string& formats) {
  const HelpGroup group(app, "Output");
  app.add_option("-o,--output", output.path,
                 "The file to write, replaced only when complete; default: standard output");
  if (formats.empty()) return;
  app.add_option("-T,--to", output.format, formats + "; default: by extension");
}

void add_picture(CLI::App& app, OutputArguments& output) {
  const HelpGroup group(app, "Pictures");
  app.add_flag("--equal-axes", output.equal_axes, "Never scale the axes separately");
  app.add_flag("--no-caption", output.no_caption, "Leave out the caption");
  app.add_flag("--no-grid", output.no_grid, "Leave out the grid lines");
  auto* no_labels = app.add_flag("--no-labels", output.no_labels, "Leave out the labels");
  app.add_flag("--tex-labels", output.tex_labels,
               "TikZ and Ipe: pass the labels to TeX as they are, as for $v_1$")
      ->excludes(no_labels);
}

constexpr const char* as_printed_help =
    "Run a step unrepaired: step3 last-level small-level side-index side-sigma lone-triangle";

constexpr const char* port_help =
    "The program is a port of theorem2, theorem12, theorem15, theorem18 or corollary13";

void add_construction(CLI::App& app, DrawArguments& arguments) {
  add_input(app, arguments.input, true);
  app.add_option("-a,--algorithm", arguments.algorithm,
                 "convex (Theorem 2, the default), outerpath (Theorem 12), diameter (Theorem 15), strict "
                 "(the smaller of those two) or polygon");
  add_ids(app, "--root", arguments.root, 2, "U V: the paper's (u, v), two neighbours on the outer face");
  app.add_flag("--crossings", arguments.crossings, "Admit outer-1-planar graphs; implies -a strict");
  app.add_flag("--best", arguments.best, "Try constructions beyond the paper, and keep the smallest");
  auto* polish =
      app.add_flag("--polish", arguments.polish, "As --best, and then search for short edges in a small box");
  auto* least =
      app.add_flag("--least", arguments.least, "As --best, and then search for the smallest box of all");
  auto* effort = app.add_option("--effort", arguments.effort,
                                "--polish and --least search so many times as long; default 1");
  app.parse_complete_callback([=] {
    if (effort->count() > 0 && polish->count() + least->count() == 0)
      throw CLI::RequiresError("--effort", "--polish or --least");
  });
  add_number(app, "--seed", arguments.seed, "Of the search that polishes; default 1")->needs(polish);
  app.add_option("--as-printed", arguments.as_printed, as_printed_help);
  app.add_option("--trace", arguments.trace, "Write the construction's steps to this file, as JSON");
}

void add_draw(CLI::App& app, DrawArguments& arguments) {
  add_construction(app, arguments);
  add_output(app, arguments.output, "json svg tikz ipe dot graphml gml xy edges csv tsv graph6 sparse6");
  add_picture(app, arguments.output);
  app.add_flag("--no-check", arguments.no_check, "Do not run the checkers on the result");
  app.add_flag("--proved", arguments.proved, "Have the result accepted by the checker that is proved in Coq");
  footer_of(app) =
      "Examples:\n  outerdraw draw graph.gml -o graph.svg\n  outerdraw draw edges.csv --polish -T tikz\n  "
      "nauty-geng -c 6 | outerdraw draw --crossings";
}

void add_explain(CLI::App& app, DrawArguments& arguments) {
  add_construction(app, arguments);
  add_output(app, arguments.output, "A figure of one step, in place of the page: svg tikz ipe");
  add_picture(app, arguments.output);
  auto* step = app.add_option("--step", arguments.step,
                              "The figure's step: a number from 1, or a name for the last step of that name");
  app.add_flag("--list", arguments.lists_steps, "Print the steps, in place of the page")->excludes(step);
  footer_of(app) =
      "Examples:\n  outerdraw explain graph.dot -a diameter -o steps.html\n  outerdraw explain graph.dot "
      "--step levels -o levels.tikz";
}

void add_check(CLI::App& app, CheckArguments& arguments) {
  add_input(app, arguments.input, true);
  add_output(app, arguments.output, "A picture with the violations marked: svg tikz ipe");
  add_picture(app, arguments.output);
  app.add_option("--graph", arguments.graph,
                 "Take the graph from this file, and `id x y` lines from the input");
  add_list(app, "--require", arguments.required,
           "grid planar outerplanar outer-1-planar embedding internally-convex internally-strictly-convex "
           "convex strictly-convex "
           "P1..P4 P2-faces W H height-recurrence B1..B3 T1 T2 S1 S2 width-property height-property area; "
           "default: "
           "grid,outerplanar,internally-convex, "
           "and embedding where there is an order");
  app.add_flag("--promised", arguments.promised, "Require all that the drawing's algorithm promises");
  auto* port = app.add_option(
      "--port", arguments.port,
      std::string(port_help) + "; requires its properties, and names the first step that differs");
  app.add_flag("--equal", arguments.equal, "Also demand our coordinates, up to translation")->needs(port);
  app.add_flag("--proved", arguments.proved, "Pass only if the checker that is proved in Coq accepts it too");
  app.add_option("--certificate", arguments.certificate, "Write what that checker needs to this file");
  app.add_flag("--doubles", arguments.doubles,
               "Read each coordinate as the nearest double, and not as a decimal");
  app.add_flag("--allow-mirror", arguments.allow_mirror, "embedding also accepts a mirror image");
  add_ids(app, "--root", arguments.root, 2,
          "U V: for P1..P4, P2-faces, height-recurrence, T1, T2, S1 and S2");
  add_ids(app, "--gates", arguments.gates, 4, "U V U' V': for B1..B3");
  add_number(app, "--slopes", arguments.slopes, "A B: the a and b of T1, T2, S1 and S2")
      ->type_size(2)
      ->expected(1)
      ->allow_extra_args(false);
  add_number(app, "--sigma", arguments.sigma, "Z1[,Z2]: the widths of the segments in Sigma")
      ->delimiter(',')
      ->allow_extra_args(false);
  app.add_option("--bound", arguments.bound,
                 "For area: theorem2 theorem12 corollary13 theorem15 theorem18 polygon");
  app.add_flag("--json", arguments.json, "Report as JSON");
  footer_of(app) =
      "Examples:\n  outerdraw check drawing.json\n  outerdraw check layout.graphml --require planar -o "
      "marked.svg\n  outerdraw check points.txt --graph graph.dot --json";
}

void add_recognize(CLI::App& app, RecognizeArguments& arguments) {
  add_input(app, arguments.input, false);
  add_output(app, arguments.output, "");
  auto* crossings = app.add_flag("--crossings", arguments.crossings, "Ask for outer-1-planarity");
  app.add_flag("--minimal", arguments.minimal, "Shrink what is to blame to an edge-minimal subgraph")
      ->needs(crossings);
  app.add_flag("--no-check", arguments.no_check, "Do not verify the certificates");
  app.add_flag("--json", arguments.json, "Report as JSON");
  footer_of(app) =
      "Examples:\n  outerdraw recognize graph.dot\n  nauty-geng 7 | outerdraw recognize --crossings --json";
}

void add_gen(CLI::App& app, GenArguments& arguments) {
  app.add_option("family", arguments.family, "One of those below")->required();
  add_number(app, "-n", arguments.n, "The number of vertices")->required();
  add_number(app, "-k", arguments.k, "No face has more vertices; for the families marked k");
  add_number(app, "-d", arguments.d, "The diameter, for theorem14");
  add_number(app, "--seed", arguments.seed, "Default 1; graph i has the seed S + i");
  auto* count = add_number(app, "--count", arguments.count, "How many graphs; default 1");
  app.add_flag("--all", arguments.all, "Every member on the labelled n-gon, for the families marked *")
      ->excludes(count);
  app.add_flag("--shuffle", arguments.shuffle, "Renumber the vertices at random");
  add_output(app, arguments.output, "json edges csv tsv graph6 sparse6 dot graphml gml");
  std::string footer = "Families:\n";
  for (const outerdraw::Family& family : outerdraw::families())
    footer += fmt::format("  {:<23}{}{} {}\n", family.name, family.is_whole_class ? '*' : ' ',
                          family.takes_k ? 'k' : ' ', family.description);
  footer_of(app) =
      footer +
      "\nExamples:\n  outerdraw gen triangulation -n 50 --seed 7\n  outerdraw gen dissection -n 8 "
      "--all | outerdraw draw";
}

/// The given options under these headings, with their values.
std::vector<std::string> given_words(const CLI::App& app, std::initializer_list<std::string_view> headings) {
  std::vector<std::string> words;
  for (const CLI::Option* option : app.get_options()) {
    if (option->count() == 0 || option->get_positional() ||
        std::ranges::count(headings, option->get_group()) == 0)
      continue;
    words.push_back(option->get_name());
    if (option->get_expected_max() > 0)
      words.push_back(
          fmt::format("{}", fmt::join(option->results(), std::string(1, option->get_delimiter()))));
  }
  return words;
}

void add_search(CLI::App& app, SearchArguments& arguments, unsigned most_jobs) {
  const HelpGroup group(app, "Search");
  add_number(app, "-j,--jobs", arguments.search.jobs, "Default: all cores that it may use")
      ->check(CLI::Range(1U, most_jobs));
  app.add_flag("--no-shrink", arguments.no_shrink, "Report the failing graph as it was");
}

void add_report(CLI::App& app, SearchArguments& arguments) {
  add_output(app, arguments.output, "");
  const HelpGroup group(app, "Output");
  app.add_option("--save", arguments.delivery.save,
                 "A folder for the counterexample, its picture and a command to replay it");
  app.add_option("--report", arguments.delivery.format, "Default text")
      ->check(CLI::IsMember({"text", "json", "junit"}));
  app.add_flag_callback("--json", [&] { arguments.delivery.format = "json"; }, "Short for --report json");
}

/// Once the options are parsed. All that tell what is tested make up the name of the run.
void name_the_run(const CLI::App& app, SearchArguments& arguments,
                  const std::vector<std::string>& command = {}) {
  if (arguments.no_shrink) arguments.search.max_shrinks = 0;
  arguments.delivery.task = app.get_name();
  for (const std::string& word : given_words(app, {"Options", "Graphs", "The program", "The verdict"}))
    arguments.delivery.identity += ' ' + word;
  if (!command.empty()) arguments.delivery.identity += fmt::format(" -- {}", fmt::join(command, " "));
}

void add_campaign(CLI::App& app, CampaignArguments& arguments) {
  outerdraw::properties::Plan& plan = arguments.options.plan;
  app.add_flag("--list", arguments.list,
               "Print each property, the graphs that it runs on, and its statement");
  auto* named = add_list(app, "--property", arguments.properties,
                         "Only these; default: all but best, polish, least and proved");
  add_list(app, "--suite", arguments.suites, "Only these groups of properties; literal is the paper's")
      ->allow_extra_args()
      ->check(CLI::IsMember({"literal", "recognition", "checkers", "best", "polish", "least"}))
      ->excludes(named);
  auto* family =
      add_list(app, "--family", plan.families, "As for gen; default: all, or dissection with --exhaustive")
          ->allow_extra_args();
  auto* exhaustive =
      add_number(app, "--exhaustive", plan.exhaustive, "Every graph of the family up to this many vertices")
          ->check(CLI::Range(1, 16));
  auto* graphs = app.add_option("--graphs", arguments.graphs, "The graphs in this file instead")
                     ->excludes(family, exhaustive);
  add_number(app, "--count", plan.count, "This many random graphs, over all shards")
      ->check(CLI::PositiveNumber)
      ->excludes(exhaustive, graphs);
  add_number(app, "--seconds", plan.seconds, "Random graphs for this long; default 60")
      ->check(CLI::Range(1, 100'000'000))
      ->excludes(exhaustive, graphs);
  add_number(app, "--max-n", arguments.max_n,
             "The most vertices; by default 300, but a few graphs have up to 100000")
      ->check(CLI::Range(1U, outerdraw::max_vertices));
  add_number(app, "-k", plan.k, "No face has more vertices")->excludes(graphs);
  add_number(app, "--seed", plan.seed, "Default 1");
  add_number(app, "--shard", arguments.shard, "I/N: part I of N, from 0")->delimiter('/')->expected(2);
  app.add_option("--as-printed", plan.as_printed, as_printed_help);
  app.add_flag("--proved", arguments.proved,
               "Have passes and failures confirmed by the checker that is proved in Coq");
  add_search(app, arguments, 4096);
  const std::vector<CLI::Option*> of_a_run = app.get_options();
  auto* merge =
      app.add_option("--merge", arguments.merge, "Join the JSON reports of shards into that of the whole");
  for (CLI::Option* option : of_a_run) {
    if (option != app.get_help_ptr()) option->excludes(merge);
  }
  merge->type_name("FILE");
  add_report(app, arguments);
  footer_of(app) =
      "Examples:\n  outerdraw campaign --property P.1,P.2,P.3,P.4 --seconds 10\n  outerdraw campaign "
      "--as-printed step3 "
      "--save found\n  outerdraw campaign --exhaustive 12 --shard 0/8 --json -o 0.json";
}

void add_protocol(CLI::App& app, CrosscheckArguments& arguments) {
  const HelpGroup group(app, "The program");
  arguments.search.max_shrinks = 20'000;
  app.add_option("--send", arguments.send, "The format of the graph; default json");
  app.add_option("--receive", arguments.receive,
                 "The format of the drawing: json (default) xy dot graphml gml");
  app.add_flag("--flip-y", arguments.options.flips_y, "The program's y axis points down");
  app.add_flag("--doubles", arguments.options.has_doubles,
               "The program's coordinates are doubles, and not decimals");
  app.add_flag("--persistent", arguments.options.is_persistent, "One process answers each line with a line");
  app.add_option("--timeout", arguments.timeout, "Seconds for one case; default 10");
  app.add_option("--startup", arguments.startup,
                 "Seconds until a process first reads, which --timeout does not count; default 20");
  add_number(app, "--max-output", arguments.options.max_output, "Bytes for one case; default 64 MiB");
}

void add_verdict(CLI::App& app, CrosscheckArguments& arguments) {
  const HelpGroup group(app, "The verdict");
  app.add_option("--task", arguments.task,
                 "draw (default): the program is a layout; check or recognize: it prints true or false")
      ->check(CLI::IsMember({"draw", "check", "recognize"}));
  add_list(app, "--require", arguments.required, "As for check; one property with --task check or recognize");
  app.add_flag("--allow-mirror", arguments.options.check.allow_mirror, "As for check");
  auto* bound = app.add_option("--bound", arguments.options.bound,
                               "As for check; default: that of the required properties");
  auto* algorithm =
      app.add_option("-a,--algorithm", arguments.algorithm,
                     "Ours, to compare with; default: the one that has the required properties");
  app.add_option("--port", arguments.port,
                 std::string(port_help) + "; sets the properties, the bound, the graphs and --thorough")
      ->excludes(bound, algorithm);
  app.add_flag("--proved", arguments.proved,
               "Have passes and failures confirmed by the checker that is proved in Coq");
  app.add_flag("--equal", arguments.options.demands_equal, "Demand our coordinates, up to translation");
}

void add_cases(CLI::App& app, CrosscheckArguments& arguments) {
  const HelpGroup group(app, "Graphs");
  outerdraw::properties::CrosscheckOptions& options = arguments.options;
  auto* thorough = app.add_flag("--thorough", options.is_thorough,
                                "Also shuffle everything, send the empty graph, and grow extreme shapes");
  add_list(app, "--family", options.families, "As for gen; default: all that suit the required properties");
  auto* graphs = app.add_option("--graphs", arguments.graphs, "Send the graphs in this file instead")
                     ->excludes(thorough);
  add_number(app, "--repeat", options.repeats, "Send them so many times")
      ->check(CLI::Range(1, 1'000'000))
      ->needs(graphs);
  add_number(app, "--cases", arguments.cases,
             "Default 1000, of which up to half are exhaustive; 100000 for a checker or a recogniser with "
             "--thorough --persistent")
      ->check(CLI::Range(1, 100'000'000));
  app.add_option("--seconds", arguments.seconds, "Search for this long, or until --cases are done");
  add_list(app, "--assume", arguments.assumed, "Send only such graphs")
      ->check(CLI::IsMember({"connected", "biconnected", "no-lone-vertices"}));
  add_number(app, "--min-n", arguments.min_n, "The fewest vertices; default 1, or 0 with --thorough");
  add_number(app, "--max-n", arguments.max_n, "The most vertices; default 200, or 131072 with --thorough")
      ->check(CLI::Range(0U, outerdraw::max_vertices));
  add_number(app, "-k", options.k, "No face has more vertices")->excludes(graphs);
  add_number(app, "--seed", options.seed, "Default 1");
  app.add_flag("--shuffle", options.shuffles, "Renumber the vertices, so that the order is not 0..n-1");
  add_number(app, "--max-coordinate", arguments.max_coordinate,
             "The largest absolute value of a checker's coordinates, or of those that slopes lead to; "
             "default 2^62 - 1");
  app.add_flag("--no-contacts", arguments.no_contacts,
               "With --task check: no vertex lies on another one, or inside an edge");
}

void add_crosscheck(CLI::App& app, CrosscheckArguments& arguments) {
  app.add_option("command", arguments.options.command,
                 "After --: the program and its arguments, run without a shell");
  add_protocol(app, arguments);
  add_verdict(app, arguments);
  add_cases(app, arguments);
  add_search(app, arguments, 256);
  app.add_flag("--keep-going", arguments.search.keeps_going,
               "Report the smallest case of each kind of failure")
      ->group("Search");
  add_number(app, "--max-shrinks", arguments.search.max_shrinks,
             "The most runs that shrinking may take; default 20000")
      ->group("Search");
  add_report(app, arguments);
  footer_of(app) =
      "Examples:\n  outerdraw crosscheck --thorough --save found -- ./my-layout\n  outerdraw crosscheck "
      "--port theorem2 --persistent -- ./my-port\n  outerdraw crosscheck "
      "--require "
      "planar --send dot --receive dot -- circo\n  outerdraw crosscheck --task check --require planar -- "
      "./my-checker";
}

void add_worst(CLI::App& app, WorstArguments& arguments) {
  app.add_option("quantity", arguments.quantity, "height, width or area")->required();
  add_number(app, "-n", arguments.sizes, "N[,N...]: the most vertices")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->required()
      ->check(CLI::Range(1, 2'000'000));
  app.add_option("-a,--algorithm", arguments.algorithm, "As for draw");
  app.add_flag("--best", arguments.best, "As for draw");
  app.add_flag("--least", arguments.least, "The area that a graph needs, as draw --least finds it");
  app.add_flag("--crossings", arguments.crossings, "As for draw");
  app.add_option("--family", arguments.family,
                 "As for gen; default: dissection, or the class that the algorithm draws");
  add_number(app, "-k", arguments.options.k, "No face has more vertices");
  add_number(app, "--seed", arguments.options.seed, "Default 1");
  auto* effort = app.add_option("--effort", arguments.effort, "Search so many times as long; default 1");
  app.add_flag("--exhaustive", arguments.exhaustive, "Try every graph, which gives the true maximum")
      ->excludes(effort);
  add_list(app, "--require", arguments.required,
           "What another program's drawings must be; default: grid,planar");
  add_protocol(app, arguments);
  add_search(app, arguments, 256);
  add_report(app, arguments);
  app.get_option("--output")
      ->description("A .csv or an .svg plot beside the report; any other file takes the report");
  footer_of(app) =
      "Examples:\n  outerdraw worst height -n 30,100,300 -o height.svg\n  outerdraw worst area -n 12 --best "
      "-a strict -k 4 --exhaustive\n"
      "  outerdraw worst height -n 200 --persistent -- ./my-layout";
}

/// Throws CLI::ParseError. What follows `--`, where another program is run, goes to `command`, and CLI11
/// never sees it.
void parse(CLI::App& app, std::vector<std::string> words, std::vector<std::string>& command) {
  std::vector<std::string> rest;
  const auto mark = std::ranges::find(words, "--");
  if (mark != words.end() && (words.front() == "crosscheck" || words.front() == "worst")) {
    rest.assign(mark + 1, words.end());
    words.erase(mark, words.end());
  }
  std::ranges::transform(words, words.begin(), disguised);
  std::ranges::reverse(words);
  for (CLI::App* subcommand : app.get_subcommands([](CLI::App*) { return true; })) {
    for (CLI::Option* option : subcommand->get_options()) {
      if (option->get_expected_max() == 0) continue;
      // Only the words of another program may be empty.
      option->transform([may_be_empty = option->get_name() == "command"](const std::string& text) {
        const std::string word = undisguised(text);
        return word.empty() && !may_be_empty
                   ? throw CLI::ValidationError("the value is empty; is a variable not set?")
                   : word;
      });
    }
  }
  app.parse(words);
  command.insert(command.end(), rest.begin(), rest.end());
}

Status run(int argc, char** argv) {
  CLI::App app("Small, certified, internally-convex grid drawings of outerplanar graphs.", "outerdraw");
  // name_the_run needs this heading, which later releases of CLI11 spell otherwise.
  app.option_defaults()->group("Options");
  app.set_version_flag("--version", "outerdraw " OUTERDRAW_VERSION);
  app.require_subcommand(1);
  footer_of(app) =
      "Examples:\n"
      "  outerdraw campaign --property P.1,B.2 --seconds 10\n"
      "  outerdraw worst height -n 30,100\n"
      "  outerdraw crosscheck --thorough -- ./my-layout\n"
      "  outerdraw draw graph.dot --polish -o graph.svg\n\n"
      "To fuzz, use ./run fuzz in a clone, or <outerdraw/fuzz.hpp> for your own code.\n"
      "Exit status: 0 yes, 1 no, 2 bad input or usage, 3 outerdraw's own result failed its check.";
  DrawArguments draw;
  CheckArguments check;
  RecognizeArguments recognize;
  GenArguments gen;
  CrosscheckArguments crosscheck;
  CampaignArguments campaign;
  WorstArguments worst;
  draw.called_as = check.called_as = campaign.called_as = crosscheck.called_as = worst.called_as =
      argc > 0 ? argv[0] : "outerdraw";
  const auto subcommand = [&](const char* task, const char* name, const char* summary) -> CLI::App& {
    return *app.add_subcommand(name, summary)->group(task);
  };
  const char* paper = "To test the paper";
  add_campaign(subcommand(paper, "campaign", "Run the paper's statements as properties, on many graphs"),
               campaign);
  add_worst(subcommand(paper, "worst", "Search for the graph with the largest drawing"), worst);
  CLI::App& explain =
      subcommand(paper, "explain", "Write a page that steps through a construction, or a figure of a step");
  const char* yours = "To test your program";
  add_crosscheck(subcommand(yours, "crosscheck", "Find the smallest graph that breaks another program"),
                 crosscheck);
  add_check(subcommand(yours, "check", "Judge a drawing exactly, whoever made it"), check);
  add_gen(subcommand(yours, "gen", "Make graphs to test with"), gen);
  const char* graph = "To draw your graph";
  add_draw(subcommand(graph, "draw", "Draw a graph on the grid, and certify the drawing"), draw);
  add_recognize(
      subcommand(graph, "recognize", "Decide outerplanarity or outer-1-planarity, with a certificate"),
      recognize);
  add_explain(explain, draw);
  if (argc == 2 && argv[1] == std::string_view("--man-page"))
    return write_file("-", man_page(app, footer_of)), Status::yes;
  try {
    parse(app, {argv + std::min(argc, 1), argv + argc}, crosscheck.options.command);
  } catch (const CLI::ParseError& error) {
    std::ostringstream help;
    std::ostringstream complaint;
    if (app.exit(error, help, complaint) != 0) {
      std::cerr << undisguised(complaint.str());
      return Status::bad_input;
    }
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    if (dynamic_cast<const CLI::CallForHelp*>(&error) != nullptr)
      help << footer_of(chosen.empty() ? app : *chosen.front()) << '\n';
    write_file("-", help.str());
    return Status::yes;
  }
  if (app.got_subcommand("draw")) return run_draw(draw);
  if (app.got_subcommand("check")) return run_check(check);
  if (app.got_subcommand("recognize")) return run_recognize(recognize);
  if (app.got_subcommand("gen")) return run_gen(gen);
  if (app.got_subcommand("explain")) return run_explain(draw);
  const CLI::App& chosen = *app.get_subcommands().front();
  if (app.got_subcommand("campaign")) return name_the_run(chosen, campaign), run_campaign(campaign);
  const bool is_worst = app.got_subcommand("worst");
  if (is_worst) worst.options.command = crosscheck.options.command;
  CrosscheckArguments& with_program = is_worst ? worst : crosscheck;
  name_the_run(chosen, with_program, with_program.options.command);
  with_program.replay_words = given_words(chosen, {"The program", "The verdict"});
  return is_worst ? run_worst(worst) : run_crosscheck(crosscheck);
}

}  // namespace

int main(int argc, char** argv) {
  prepare_process();
  try {
    return static_cast<int>(run(argc, argv));
  } catch (const std::bad_alloc&) {
    say("out of memory");
    return static_cast<int>(Status::bad_input);
  } catch (const std::exception& error) {
    say(error.what());
    return static_cast<int>(status_of(error));
  }
}
