package solitonlab.ui.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSObject;
import org.teavm.jso.canvas.CanvasGradient;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.canvas.ImageData;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.typedarrays.Int32Array;

/** Paints on a canvas, one device pixel to a pixel of the canvas. */
public final class CanvasPainter implements Painter {
  private final HTMLCanvasElement canvas;
  private final CanvasRenderingContext2D context;
  private final Map<Integer, String> cssColors = new HashMap<>();
  private Map<Raster, HTMLCanvasElement> uploads = new HashMap<>();
  private Map<Raster, HTMLCanvasElement> earlierUploads = new HashMap<>();
  private double density = 1;
  private @Nullable Font currentFont;
  private @Nullable CanvasPainter layer;
  private @Nullable Object layerOwner;
  private int layerPieces;

  public CanvasPainter(HTMLCanvasElement canvas) {
    this.canvas = canvas;
    this.context = (CanvasRenderingContext2D) canvas.getContext("2d");
  }

  /** A new canvas that holds the picture on the theme's background, ready to save as a PNG. */
  public static HTMLCanvasElement render(Picture picture, Theme theme, Box box, double density) {
    CanvasPainter painter = new CanvasPainter(newCanvas());
    painter.begin(box, density);
    painter.fill(Path.around(box), theme.background());
    picture.paint(painter, theme, box);
    return painter.canvas;
  }

  /** The raster as a PNG in a data URL. */
  public static String dataUrl(Raster raster) {
    return canvasWith(raster).toDataURL("image/png");
  }

  /** The pixels of any canvas. */
  public static Raster rasterOf(HTMLCanvasElement source) {
    Raster raster = new Raster(source.getWidth(), source.getHeight());
    CanvasPainter copy = new CanvasPainter(canvasWith(raster));
    copy.context.drawImage(source, 0, 0);
    ImageData image = copy.context.getImageData(0, 0, raster.width(), raster.height());
    Int32Array.fromJavaArray(raster.pixels()).set(new Int32Array(image.getData().getBuffer()));
    return raster;
  }

  /** Sizes and clears the canvas for the next picture. */
  public void begin(Box box, double pixelDensity) {
    int width = (int) (box.width() * pixelDensity + 0.5);
    int height = (int) (box.height() * pixelDensity + 0.5);
    if (canvas.getWidth() != width || canvas.getHeight() != height) {
      canvas.setWidth(width);
      canvas.setHeight(height);
      layerOwner = null;
    }
    density = pixelDensity;
    currentFont = null;
    earlierUploads = uploads;
    uploads = new HashMap<>();
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, box.width() + 1, box.height() + 1);
    context.setLineJoin("round");
  }

  @Override
  public double density() {
    return density;
  }

  @Override
  public void stroke(Path path, Pen pen) {
    JSArray<JSObject> dashes = new JSArray<>();
    if (pen.dashed()) {
      dashes.push(JSNumber.valueOf(pen.dashLength()));
    }
    context.setLineDash(dashes);
    context.setStrokeStyle(css(pen.color()));
    context.setLineWidth(pen.width());
    trace(path);
    context.stroke();
  }

  @Override
  public void fill(Path path, int color) {
    context.setFillStyle(css(color));
    trace(path);
    context.fill();
  }

  @Override
  public void fillFading(Path path, int color, double faintY, double reach) {
    CanvasGradient gradient = context.createLinearGradient(0, faintY - reach, 0, faintY + reach);
    for (int stop = 0; stop < 3; stop++) {
      gradient.addColorStop(stop / 2.0, css(Fade.stop(color, stop)));
    }
    context.setFillStyle(gradient);
    trace(path);
    context.fill();
  }

  @Override
  public void text(String text, double x, double y, double anchor, Font font) {
    use(font);
    context.setFillStyle(css(font.color()));
    context.setTextAlign(anchor == START ? "left" : anchor == END ? "right" : "center");
    context.fillText(text, x, y + font.drop());
  }

  @Override
  public double textWidth(String text, Font font) {
    use(font);
    return context.measureText(text).getWidth();
  }

  @Override
  public void image(Raster raster, Box box) {
    HTMLCanvasElement source = uploads.getOrDefault(raster, earlierUploads.get(raster));
    Raster.Band change = raster.takeChange();
    if (source == null) {
      source = canvasWith(raster);
    } else if (change.top() < change.bottom()) {
      upload(raster, change, source);
    }
    uploads.put(raster, source);
    image(source, box);
  }

  /** Stretches another canvas over the box. */
  public void image(HTMLCanvasElement source, Box box) {
    context.drawImage(source, box.left(), box.top(), box.width(), box.height());
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    context.save();
    context.beginPath();
    context.rect(box.left(), box.top(), box.width(), box.height());
    context.clip();
    drawing.run();
    context.restore();
    currentFont = null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal owners may have different drawings.
  public void growing(Object owner, int count, TimeBudget budget, ObjIntConsumer<Painter> piece) {
    Box whole = new Box(0, 0, canvas.getWidth() / density, canvas.getHeight() / density);
    if (layer == null) {
      layer = new CanvasPainter(newCanvas());
    }
    if (layerOwner != owner) {
      layer.begin(whole, density);
      layerOwner = owner;
      layerPieces = 0;
    }
    for (int done = 0; layerPieces < count && budget.allows(done); done++) {
      piece.accept(layer, layerPieces++);
    }
    context.drawImage(layer.canvas, 0, 0, whole.width(), whole.height());
  }

  private String css(int color) {
    return cssColors.computeIfAbsent(color, Colors::css);
  }

  private void use(Font font) {
    if (currentFont == null
        || currentFont.size() != font.size()
        || currentFont.bold() != font.bold()) {
      int tenths = (int) (10 * font.size() + 0.5);
      context.setFont(font.weight() + " " + tenths / 10 + "." + tenths % 10 + "px " + Font.FAMILY);
      currentFont = font;
    }
  }

  private void trace(Path path) {
    context.beginPath();
    path.trace(
        (x, y, starts) -> {
          if (starts) {
            context.moveTo(x, y);
          } else {
            context.lineTo(x, y);
          }
        });
  }

  private static HTMLCanvasElement newCanvas() {
    return (HTMLCanvasElement) HTMLDocument.current().createElement("canvas");
  }

  private static HTMLCanvasElement canvasWith(Raster raster) {
    HTMLCanvasElement target = newCanvas();
    target.setWidth(raster.width());
    target.setHeight(raster.height());
    upload(raster, new Raster.Band(0, raster.height()), target);
    return target;
  }

  private static void upload(Raster raster, Raster.Band band, HTMLCanvasElement target) {
    CanvasRenderingContext2D targetContext = (CanvasRenderingContext2D) target.getContext("2d");
    ImageData image = targetContext.createImageData(raster.width(), band.bottom() - band.top());
    copy(raster.pixels(), band.top() * raster.width(), image);
    targetContext.putImageData(image, 0, band.top());
  }

  @JSBody(
      params = {"pixels", "from", "image"},
      script =
          "new Int32Array(image.data.buffer).set(pixels.subarray(from, from + image.width * image.height));")
  private static native void copy(@JSByRef int[] pixels, int from, ImageData image);
}
