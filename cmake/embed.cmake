# Writes OUTPUT.hpp and OUTPUT.cpp, with the bytes of each of FILES as planloom::<OUTPUT>::<name>_<extension>,
# and all of them by file name in planloom::<OUTPUT>::files. The page then needs one download and no file
# system. Run with cmake -P.
get_filename_component(space ${OUTPUT} NAME)
set(header "#pragma once\n#include <span>\n#include <string_view>\nnamespace planloom::${space} {\n")
set(source "#include \"${space}.hpp\"\nnamespace planloom::${space} {\n")
foreach(file IN LISTS FILES)
  get_filename_component(name ${file} NAME)
  string(MAKE_C_IDENTIFIER ${name} symbol)
  file(SIZE ${file} size)
  file(READ ${file} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND header "extern const unsigned char ${symbol}[${size}];\n")
  string(APPEND source "const unsigned char ${symbol}[${size}] = {${bytes}};\n")
  string(APPEND table "{\"${name}\", ${symbol}},")
endforeach()
string(APPEND header "struct File { std::string_view name; std::span<const unsigned char> bytes; };\n"
                     "inline const File files[] = {${table}};\n")
file(CONFIGURE OUTPUT ${OUTPUT}.hpp CONTENT "${header}}\n")
file(WRITE ${OUTPUT}.cpp "${source}}\n")
