#include "cli/output.hpp"

#include <filesystem>
#include <outerdraw/draw.hpp>

#include "graph/formats/kinds.hpp"
#include "graph/formats/text.hpp"

namespace outerdraw::cli {

Status status_of(const std::exception& error) {
  if (dynamic_cast<const NotDrawable*>(&error) != nullptr) return Status::no;
  const bool is_own = dynamic_cast<const ConstructionError*>(&error) != nullptr ||
                      dynamic_cast<const std::logic_error*>(&error) != nullptr;
  return is_own ? Status::own_fault : Status::bad_input;
}

void require_own_file(std::string_view option, const std::string& path,
                      const std::vector<std::string>& others) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (path.empty() || path == "-" || fs::is_other(path, ignored)) return;  // Such as /dev/null.
  const auto resolved = [&](const std::string& name) {
    return fs::weakly_canonical(fs::absolute(name), ignored);
  };
  const fs::path own = resolved(path);
  for (const std::string& other : others) {
    if (!other.empty() &&
        (fs::equivalent(other == "-" ? "/dev/stdin" : other, path, ignored) || resolved(other) == own))
      throw InputError(std::string(option) + " would overwrite " + (other == "-" ? "standard input" : other) +
                       "; give it a file of its own");
  }
}

void say_writing_notes(const Document& document, Format format) {
  for (const std::string& note : writing_notes(document, format)) say("note: " + note);
}

void note_misleading_name(const OutputArguments& arguments, std::string_view written, bool is_quiet) {
  const std::string extension = formats::extension_of(arguments.path);
  const std::optional<Format> format = formats::format_of_extension('.' + extension);
  const bool is_right = extension == written || (written == "html" && extension == "htm") ||
                        (format && (formats::format_name(*format) == written ||
                                    (written == "json" && formats::is_json(*format))));
  const bool is_known =
      format ||
      formats::is_one_of(extension, {"gexf", "net",     "pajek", "gdf", "tgf",  "lgl", "sif", "tlp", "gw",
                                     "cyjs", "adjlist", "pc",    "d6",  "mat",  "npy", "npz", "pkl", "xls",
                                     "xlsx", "yaml",    "yml",   "htm", "html", "png", "pdf", "jpg", "jpeg",
                                     "gif",  "webp",    "eps",   "ps",  "gz",   "bz2", "xz",  "zip"});
  if (is_known && !is_right && !is_quiet && arguments.format.empty())
    say("note: " + arguments.path + " gets " + (written == "text" ? "plain text" : std::string(written)) +
        ", whatever its name says");
}

std::optional<Format> output_format(const OutputArguments& arguments) {
  const std::optional<Format> named =
      arguments.format.empty() ? format_of_path(arguments.path) : format_named(arguments.format);
  if (arguments.tex_labels && named != Format::tikz && named != Format::ipe)
    throw InputError("--tex-labels goes with TikZ or Ipe");
  if (!arguments.format.empty()) {
    formats::require_written(format_named(arguments.format));
    return named;
  }
  // JSON under such a name would look like a picture that is broken.
  const std::string extension = formats::extension_of(arguments.path);
  if (formats::is_one_of(extension, {"png", "jpg", "jpeg", "gif", "webp", "avif", "bmp", "tif", "tiff",
                                     "svgz", "pdf", "eps", "ps", "htm", "html"}))
    throw InputError("outerdraw does not write ." + extension +
                     " here; for a picture write .svg, .tikz or .ipe");
  return named;
}

}  // namespace outerdraw::cli
