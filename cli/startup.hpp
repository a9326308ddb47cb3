// What the command cannot take for granted of the process that it is started in.
#pragma once

namespace outerdraw::cli {

void prepare_process();

}  // namespace outerdraw::cli
