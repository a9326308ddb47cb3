// The man page, which the build makes from the same grammar as --help.
#pragma once

#include <CLI/CLI.hpp>
#include <regex>

namespace outerdraw::cli {

inline std::string man_page(const CLI::App& app,
                            const std::function<std::string(const CLI::App&)>& footer_of) {
  const auto roff = [](const std::string& text) {
    return "\\&" + std::regex_replace(text, std::regex("-"), "\\-") + '\n';
  };
  const auto footer = [&](const CLI::App& of) { return ".PP\n.nf\n" + roff(footer_of(of)) + ".fi\n"; };
  std::string page = ".TH OUTERDRAW 1\n.ad l\n.SH NAME\nouterdraw \\- " + app.get_description() +
                     "\n.SH SYNOPSIS\nouterdraw SUBCOMMAND [OPTIONS]\n" + footer(app);
  for (const CLI::App* subcommand : app.get_subcommands([](const CLI::App*) { return true; })) {
    page += ".SH outerdraw " + subcommand->get_name() + '\n' + roff(subcommand->get_description() + '.');
    for (const CLI::Option* option : subcommand->get_options()) {
      if (option == subcommand->get_help_ptr()) continue;
      const std::string value = option->nonpositional() && option->get_expected_max() > 0 ? " VALUE" : "";
      page += ".TP\n.B " + roff(option->get_name(true, true) + value) + roff(option->get_description());
    }
    page += footer(*subcommand);
  }
  return page +
         ".SH SEE ALSO\nThe manual, in share/doc/outerdraw/docs under the prefix of the installation.\n";
}

}  // namespace outerdraw::cli
