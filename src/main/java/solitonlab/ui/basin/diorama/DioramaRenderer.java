package solitonlab.ui.basin.diorama;

import static org.teavm.jso.webgl.WebGL2RenderingContext.RGBA16F;
import static org.teavm.jso.webgl.WebGLRenderingContext.ALWAYS;
import static org.teavm.jso.webgl.WebGLRenderingContext.ARRAY_BUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.CLAMP_TO_EDGE;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_TEST;
import static org.teavm.jso.webgl.WebGLRenderingContext.ELEMENT_ARRAY_BUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.EQUAL;
import static org.teavm.jso.webgl.WebGLRenderingContext.FLOAT;
import static org.teavm.jso.webgl.WebGLRenderingContext.INVERT;
import static org.teavm.jso.webgl.WebGLRenderingContext.KEEP;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINEAR;
import static org.teavm.jso.webgl.WebGLRenderingContext.RGBA;
import static org.teavm.jso.webgl.WebGLRenderingContext.STATIC_DRAW;
import static org.teavm.jso.webgl.WebGLRenderingContext.STENCIL_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.STENCIL_TEST;
import static org.teavm.jso.webgl.WebGLRenderingContext.STREAM_DRAW;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE0;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_2D;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_MIN_FILTER;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_WRAP_S;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_WRAP_T;
import static org.teavm.jso.webgl.WebGLRenderingContext.TRIANGLES;
import static org.teavm.jso.webgl.WebGLRenderingContext.UNSIGNED_INT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.json.JSON;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLBuffer;
import org.teavm.jso.webgl.WebGLVertexArrayObject;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.CanvasPainter;
import solitonlab.ui.plot.Painter;

/** Draws dioramas with WebGL2 on a canvas of its own, and hands the picture to a painter. */
final class DioramaRenderer {
  /** The most pixels that are drawn. On a denser screen the picture is stretched. */
  private static final double PIXELS = 2_400_000;

  private static final List<String> SHEETS = List.of("waves", "marks", "bed");

  private final HTMLCanvasElement canvas;
  private final WebGL2RenderingContext gl;
  private final Shaders water;
  private final Shaders solids;
  private final WebGLVertexArrayObject block;
  private final WebGLBuffer nodes;
  private final WebGLVertexArrayObject triangles;
  private final WebGLBuffer corners;
  private final Map<String, Sheet> uploaded = new HashMap<>();
  private BlockMesh mesh = new BlockMesh(0, 0);
  private int meshCorners;

  /** What the canvas holds. A read-out that follows the pointer needs no new picture. */
  private List<Object> drawn = List.of();

  private DioramaRenderer(HTMLCanvasElement canvas, WebGL2RenderingContext gl) {
    this.canvas = canvas;
    this.gl = gl;
    water = new Shaders(gl, "water", "common.glsl", "sheets.glsl");
    solids = new Shaders(gl, "solids", "common.glsl");
    triangles = gl.createVertexArray();
    corners = describe(triangles, Triangles.NUMBERS_PER_CORNER / 3);
    block = gl.createVertexArray();
    nodes = describe(block, 1);
    gl.bindBuffer(ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    for (int unit = 0; unit < SHEETS.size(); unit++) {
      gl.activeTexture(TEXTURE0 + unit);
      gl.bindTexture(TEXTURE_2D, gl.createTexture());
      gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR);
      gl.texParameteri(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP_TO_EDGE);
      gl.texParameteri(TEXTURE_2D, TEXTURE_WRAP_T, CLAMP_TO_EDGE);
    }
    gl.enable(DEPTH_TEST);
  }

  /** Null if the browser has no WebGL2, or its driver refuses the shaders. */
  static @Nullable DioramaRenderer on(HTMLCanvasElement canvas) {
    JSObject context =
        canvas.getContext(
            "webgl2", JSON.parse("{\"stencil\":true,\"preserveDrawingBuffer\":true}"));
    if (context == null) {
      return null;
    }
    DioramaRenderer renderer = new DioramaRenderer(canvas, (WebGL2RenderingContext) context);
    return renderer.water.works() && renderer.solids.works() ? renderer : null;
  }

  boolean isLost() {
    return gl.isContextLost();
  }

  /** The sharpness is the share of the full resolution that it is drawn with. */
  void paint(Diorama diorama, Painter painter, Box box, double sharpness) {
    double density =
        sharpness * Math.min(painter.density(), Math.sqrt(PIXELS / (box.width() * box.height())));
    int width = (int) Math.ceil(density * box.width());
    int height = (int) Math.ceil(density * box.height());
    if (!drawn.equals(List.of(diorama, width, height))) {
      drawn = List.of(diorama, width, height);
      draw(diorama, width, height, sharpness);
    }
    if (painter instanceof CanvasPainter screen) {
      screen.image(canvas, box);
    } else {
      painter.image(CanvasPainter.rasterOf(canvas), box);
    }
  }

  private void draw(Diorama diorama, int width, int height, double sharpness) {
    if (canvas.getWidth() != width || canvas.getHeight() != height) {
      canvas.setWidth(width);
      canvas.setHeight(height);
    }
    gl.viewport(0, 0, gl.getDrawingBufferWidth(), gl.getDrawingBufferHeight());
    gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT);
    drawSolids(diorama);
    drawWater(diorama, sharpness);
  }

  /** Gives a vertex array a new buffer, with so many vec3 at each corner. */
  private WebGLBuffer describe(WebGLVertexArrayObject array, int vectors) {
    WebGLBuffer buffer = gl.createBuffer();
    gl.bindVertexArray(array);
    gl.bindBuffer(ARRAY_BUFFER, buffer);
    for (int i = 0; i < vectors; i++) {
      gl.enableVertexAttribArray(i);
      gl.vertexAttribPointer(i, 3, FLOAT, false, 3 * Float.BYTES * vectors, 3 * Float.BYTES * i);
    }
    return buffer;
  }

  private void drawWater(Diorama diorama, double sharpness) {
    water.use(diorama.uniforms());
    List<Sheet> sheets = List.of(diorama.waves(), diorama.marks(), diorama.bed());
    for (int unit = 0; unit < SHEETS.size(); unit++) {
      Sheet sheet = sheets.get(unit);
      gl.uniform1i(water.location(SHEETS.get(unit)), unit);
      if (!sheet.equals(uploaded.put(SHEETS.get(unit), sheet))) {
        gl.activeTexture(TEXTURE0 + unit);
        // Every WebGL2 interpolates half floats, and not every one whole floats.
        gl.texImage2D(
            TEXTURE_2D,
            0,
            RGBA16F,
            sheet.columns(),
            sheet.rows(),
            0,
            RGBA,
            FLOAT,
            Float32Array.fromJavaArray(sheet.values()));
      }
    }
    gl.bindVertexArray(block);
    BlockMesh wanted = BlockMesh.over(diorama.bed(), sharpness);
    if (!wanted.equals(mesh)) {
      mesh = wanted;
      int[] indices = mesh.corners();
      meshCorners = indices.length;
      gl.bindBuffer(ARRAY_BUFFER, nodes);
      gl.bufferData(ARRAY_BUFFER, Float32Array.fromJavaArray(mesh.nodes()), STATIC_DRAW);
      gl.bufferData(ELEMENT_ARRAY_BUFFER, Int32Array.fromJavaArray(indices), STATIC_DRAW);
    }
    gl.drawElements(TRIANGLES, meshCorners, UNSIGNED_INT, 0);
  }

  /** The stencil counts how often the walls' fans cover a pixel, so any shape gets its top. */
  private void drawSolids(Diorama diorama) {
    solids.use(diorama.uniforms());
    gl.bindVertexArray(triangles);
    gl.bindBuffer(ARRAY_BUFFER, corners);
    gl.enable(STENCIL_TEST);
    gl.colorMask(false, false, false, false);
    gl.depthMask(false);
    gl.stencilFunc(ALWAYS, 0, 1);
    gl.stencilOp(KEEP, KEEP, INVERT);
    drawTriangles(diorama.walls().fans());
    gl.colorMask(true, true, true, true);
    gl.depthMask(true);
    gl.stencilFunc(EQUAL, 1, 1);
    gl.stencilOp(KEEP, KEEP, KEEP);
    drawTriangles(diorama.walls().fans());
    gl.disable(STENCIL_TEST);
    drawTriangles(diorama.walls().sides());
    drawTriangles(diorama.props());
  }

  private void drawTriangles(float[] numbers) {
    gl.bufferData(ARRAY_BUFFER, Float32Array.fromJavaArray(numbers), STREAM_DRAW);
    gl.drawArrays(TRIANGLES, 0, numbers.length / Triangles.NUMBERS_PER_CORNER);
  }
}
