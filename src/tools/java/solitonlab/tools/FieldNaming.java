package solitonlab.tools;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.backend.javascript.rendering.RenderingContext;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.backend.javascript.rendering.RenderingUtil;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReader;
import org.teavm.model.FieldReference;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.RendererListener;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * A TeaVM plugin that lets unrelated classes share the names of their fields in a minified script,
 * as ProGuard and Closure Compiler do: an object's fields are $a, $b, … in order, its superclass's
 * first. TeaVM gives each of the thousands of fields a name of its own, which gzip cannot shorten.
 */
public final class FieldNaming implements TeaVMPlugin, RendererListener {
  /** No minified method starts so, and the runtime's own properties, such as $meta, are longer. */
  private static final String PREFIX = "$";

  @Override
  public void install(TeaVMHost host) {
    TeaVMJavaScriptHost script = host.getExtension(TeaVMJavaScriptHost.class);
    if (script != null) {
      script.add(this);
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public void begin(RenderingManager renderer, BuildTarget target) {
    RenderingContext context = (RenderingContext) privateField(renderer, "context");
    if (context.isMinifying()) {
      Map<FieldReference, String> aliases =
          (Map<FieldReference, String>) privateField(context.getNaming(), "fieldAliases");
      for (String className : renderer.getClassSource().getClassNames()) {
        aliases.putAll(fieldNames(renderer.getClassSource(), className));
      }
    }
  }

  @Override
  public void complete() {}

  /** The names of all fields in an object of this class, the inherited ones included. */
  static Map<FieldReference, String> fieldNames(ClassReaderSource classes, String className) {
    ClassReader type = className == null ? null : classes.get(className);
    if (type == null) {
      return new HashMap<>();
    }
    Map<FieldReference, String> names = fieldNames(classes, type.getParent());
    for (FieldReader field : type.getFields()) {
      if (!field.hasModifier(ElementModifier.STATIC)) {
        names.put(field.getReference(), PREFIX + RenderingUtil.indexToId(names.size()));
      }
    }
    return names;
  }

  /**
   * TeaVM has no setting for names. If an upgrade moves its table of them, the build fails here.
   */
  private static Object privateField(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This TeaVM keeps the names of fields elsewhere", e);
    }
  }
}
