package solitonlab.ui.basin.diorama;

import static org.teavm.jso.webgl.WebGLRenderingContext.FRAGMENT_SHADER;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINK_STATUS;
import static org.teavm.jso.webgl.WebGLRenderingContext.VERTEX_SHADER;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLProgram;
import org.teavm.jso.webgl.WebGLShader;
import org.teavm.jso.webgl.WebGLUniformLocation;
import solitonlab.ui.dom.Bundle;

/** A pair of shaders from src/main/resources/shaders, as one program. */
final class Shaders {
  private final WebGL2RenderingContext gl;
  private final WebGLProgram program;
  private final Map<String, WebGLUniformLocation> locations = new HashMap<>();

  /** NAME.vert and NAME.frag, each after the shared files. */
  Shaders(WebGL2RenderingContext gl, String name, String... shared) {
    this.gl = gl;
    program = gl.createProgram();
    StringBuilder start = new StringBuilder();
    for (String file : shared) {
      start.append(Bundle.read("shaders/" + file));
    }
    for (int type : new int[] {VERTEX_SHADER, FRAGMENT_SHADER}) {
      WebGLShader shader = gl.createShader(type);
      String ending = type == VERTEX_SHADER ? ".vert" : ".frag";
      gl.shaderSource(shader, start + Bundle.read("shaders/" + name + ending));
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
  }

  boolean works() {
    return gl.getProgramParameterb(program, LINK_STATUS);
  }

  /** A uniform's length tells its type: float, vec4, mat4, or else one vec3 or more. */
  void use(Map<String, double[]> uniforms) {
    gl.useProgram(program);
    uniforms.forEach(
        (name, values) -> {
          float[] numbers = new float[values.length];
          for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (float) values[i];
          }
          switch (numbers.length) {
            case 1 -> gl.uniform1fv(location(name), numbers);
            case 4 -> gl.uniform4fv(location(name), numbers);
            case 16 -> gl.uniformMatrix4fv(location(name), false, numbers);
            default -> gl.uniform3fv(location(name), numbers);
          }
        });
  }

  /** Null for a uniform that this program does without, which WebGL then ignores. */
  WebGLUniformLocation location(String name) {
    return locations.computeIfAbsent(name, key -> gl.getUniformLocation(program, key));
  }
}
