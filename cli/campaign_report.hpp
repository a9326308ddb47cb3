// A campaign's result, for people and for programs.
#pragma once

#include "properties/campaign/campaign.hpp"

namespace outerdraw::cli {

/// Too large to print, so it is saved even without --save.
bool is_large(const properties::CampaignFailure& failure);

/// `folder` is where the counterexample was saved, if it was.
std::string text_report(const properties::CampaignResult& result, const std::string& folder);
std::string junit_report(const properties::CampaignResult& result, const std::string& folder);

// campaign_json.cpp

std::string json_report(const properties::CampaignResult& result);
/// Reads what json_report() wrote. Throws InputError, which says what is amiss, on anything else.
properties::CampaignResult read_json_report(const std::string& text);

}  // namespace outerdraw::cli
