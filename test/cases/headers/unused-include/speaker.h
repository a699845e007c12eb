#pragma once
namespace audio {
struct Speaker {};
}
