// Runs a libFuzzer target without libFuzzer: on the files that are named, or else on random bytes.
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size);

namespace {

bool run_file(const char *path) {
    std::FILE *file = std::fopen(path, "rb");
    std::vector<std::uint8_t> bytes;
    for (int byte; file && (byte = std::fgetc(file)) != EOF;) bytes.push_back(static_cast<std::uint8_t>(byte));
    const bool is_read = file && !std::ferror(file);
    if (!is_read) std::perror(path);
    if (file) std::fclose(file);
    if (is_read) LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
    return is_read;
}

void run_random(int count) {
    std::mt19937 random(1);
    std::array<std::uint8_t, 64> bytes;
    for (int run = 0; run < count; run++) {
        for (auto &byte : bytes) byte = static_cast<std::uint8_t>(random());
        LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
    }
}

}  // namespace

int main(int argc, char **argv) {
    const int count = argc > 1 ? argc - 1 : 100000;
    if (argc <= 1) run_random(count);
    for (int i = 1; i < argc; i++) {
        if (!run_file(argv[i])) return EXIT_FAILURE;
    }
    std::printf("%d inputs, and no finding\n", count);
}
