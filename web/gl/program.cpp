#include "web/gl/program.hpp"

#include <GLES3/gl3.h>

#include <array>
#include <stdexcept>
#include <string>

namespace planloom::gl {
namespace {

std::array<float, 2> canvas_size{};

void attach(GLuint program, GLenum stage, std::initializer_list<ShaderFile> files) {
  std::string source = "#version 300 es\nprecision highp float;\nprecision highp int;\n";
  for (const ShaderFile file : files) source.append(file.begin(), file.end());
  const char* text = source.c_str();
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  GLint compiled = GL_FALSE;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  if (compiled == GL_FALSE) {
    std::array<char, 1024> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw std::runtime_error(std::string("A shader did not compile: ") + log.data());
  }
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

}  // namespace

unsigned link_program(std::initializer_list<ShaderFile> vertex, std::initializer_list<ShaderFile> fragment,
                      std::initializer_list<std::pair<int, const char*>> attribute_locations) {
  const GLuint program = glCreateProgram();
  attach(program, GL_VERTEX_SHADER, vertex);
  attach(program, GL_FRAGMENT_SHADER, fragment);
  for (const auto& [location, name] : attribute_locations) glBindAttribLocation(program, location, name);
  glLinkProgram(program);
  return program;
}

void use_program(unsigned program) {
  glUseProgram(program);
  glUniform2f(glGetUniformLocation(program, "canvas_size"), canvas_size[0], canvas_size[1]);
}

void set_canvas_size(int width, int height) {
  canvas_size = {static_cast<float>(width), static_cast<float>(height)};
  glViewport(0, 0, width, height);
}

void instance_attribute(unsigned location, int floats, int first, int instance_bytes) {
  glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, instance_bytes,
                        at_offset(first * sizeof(float)));
  glEnableVertexAttribArray(location);
  glVertexAttribDivisor(location, 1);
}

}  // namespace planloom::gl
