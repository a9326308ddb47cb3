// A campaign's part of the report. Its JSON holds the whole result, so that --merge can read it back.
#pragma once

#include "properties/campaign/campaign.hpp"
#include "properties/search/report.hpp"

namespace outerdraw::cli {

/// The result must outlive the report.
properties::SearchReport report_of(const properties::CampaignResult& result);
/// Throws InputError if the file is no such report.
properties::CampaignResult stored_result(const std::string& path);

}  // namespace outerdraw::cli
