// Answers one request for each line of standard input and prints the milliseconds it took. Like the browser's, the
// engine is started once, so that neither side is charged for its start.

#include <chrono>
#include <iostream>
#include <string>

#include "api/engine.h"

int main(int argc, char** argv) {
  wattwhen::Engine engine(argc > 1 ? std::stoi(argv[1]) : 0);
  for (std::string request; std::getline(std::cin, request);) {
    const auto started = std::chrono::steady_clock::now();
    const wattwhen::Answer answer = engine.answer(request);
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - started;
    if (answer.refused) {
      std::cerr << answer.json << '\n';
      return 2;
    }
    std::cout << taken.count() << '\n';
  }
}
