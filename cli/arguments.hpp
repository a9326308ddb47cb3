// cli/ is the command. main.cpp parses the command line into the arguments below, and each subcommand has a
// file that acts on them.
#pragma once

#include "properties/campaign/campaign.hpp"
#include "properties/crosscheck/options.hpp"
#include "properties/search/report.hpp"

namespace outerdraw::cli {

/// The exit status. Of several graphs, the highest counts.
enum class Status : std::uint8_t { yes = 0, no = 1, bad_input = 2, own_fault = 3 };

struct InputArguments {
  std::string path = "-";
  std::string format;
  std::string encoding;
  std::string header;
  std::string delimiter;
  std::vector<std::string> columns;
  std::string comments;
  std::string order;
  std::string order_file;
  bool counts = false;
  bool gets_coordinates = false;
  bool quiet = false;
};

struct OutputArguments {
  std::string path = "-";
  std::string format;
  bool equal_axes = false;
  bool no_caption = false;
  bool no_grid = false;
  bool no_labels = false;
  bool tex_labels = false;
};

struct DrawArguments {
  std::string called_as;  ///< argv[0].
  InputArguments input;
  OutputArguments output;
  std::string algorithm;
  std::vector<std::string> root;
  std::string as_printed = "none";
  std::string trace;
  std::string step;  ///< For explain, as is the next.
  bool lists_steps = false;
  bool crossings = false;
  bool best = false;
  bool polish = false;
  bool least = false;
  std::string effort = "1";
  std::uint64_t seed = 1;
  bool no_check = false;
  bool proved = false;
};

struct CheckArguments {
  std::string called_as;  ///< argv[0].
  InputArguments input;
  OutputArguments output;
  std::string graph;
  std::vector<std::string> required;
  std::vector<std::string> root;
  std::vector<std::string> gates;
  std::vector<std::int64_t> slopes;
  std::vector<std::int64_t> sigma;
  std::string bound;
  std::string certificate;
  std::string port;
  bool equal = false;
  bool allow_mirror = false;
  bool doubles = false;
  bool promised = false;
  bool proved = false;
  bool json = false;
};

struct RecognizeArguments {
  InputArguments input;
  OutputArguments output;
  bool crossings = false;
  bool minimal = false;
  bool no_check = false;
  bool json = false;
};

struct GenArguments {
  OutputArguments output;
  std::string family;
  std::uint32_t n = 0;
  std::optional<std::uint32_t> k;
  std::optional<std::uint32_t> d;
  std::uint64_t seed = 1;
  std::uint64_t count = 1;
  bool all = false;
  bool shuffle = false;
};

struct SearchArguments {
  std::string called_as;  ///< argv[0].
  std::string graphs;
  properties::SearchOptions search{{}, 0};
  properties::Delivery delivery;
  OutputArguments output;
  bool no_shrink = false;
};

struct CrosscheckArguments : SearchArguments {
  properties::CrosscheckOptions options;  ///< Those that need no translation.
  std::string task = "draw";
  bool proved = false;
  std::string port;
  std::vector<std::string> required;
  std::vector<std::string> assumed;
  std::optional<std::size_t> cases;
  std::string seconds;
  std::optional<std::uint32_t> min_n;
  std::optional<std::uint32_t> max_n;
  std::optional<std::uint64_t> max_coordinate;
  std::string send = "json";
  std::string receive = "json";
  std::string algorithm;
  std::string timeout = "10";
  std::string startup = "20";
  bool no_contacts = false;
  /// The given options that say how the program is run and judged.
  std::vector<std::string> replay_words;
};

/// Another program is run as by a cross-check.
struct WorstArguments : CrosscheckArguments {
  std::string quantity;
  std::vector<std::uint32_t> sizes;
  std::string family;
  std::string effort = "1";
  bool best = false;
  bool crossings = false;
  bool least = false;
  bool exhaustive = false;
};

struct CampaignArguments : SearchArguments {
  properties::CampaignOptions options;  ///< Those that need no translation.
  std::vector<std::string> properties;
  std::vector<std::string> suites;
  std::optional<std::uint32_t> max_n;
  std::vector<std::uint32_t> shard{0, 1};
  std::vector<std::string> merge;
  bool list = false;
  bool proved = false;
};

Status run_draw(const DrawArguments& arguments);
Status run_explain(const DrawArguments& arguments);
Status run_check(const CheckArguments& arguments);
Status run_recognize(const RecognizeArguments& arguments);
Status run_gen(const GenArguments& arguments);
Status run_worst(WorstArguments arguments);
Status run_campaign(const CampaignArguments& arguments);
Status run_crosscheck(const CrosscheckArguments& arguments);

}  // namespace outerdraw::cli
