package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.menger.core.Method;

/** Solves in a class loader that lacks OpenBLAS, as a program without that jar does. */
class SlowAlgebraTest {
  /** The solve, which must be large enough to ask for the natives. */
  public static final class Solve implements Runnable {
    @Override
    public void run() {
      Field field = new Field(400, 2, 1);
      Result result =
          Menger.solve(field.complete(0), Field.PLANE.withMethod(Method.CMDS).withRefine(false));
      Field.finding(result, FindingKind.SLOW_ALGEBRA, Severity.WARNING);
      assertEquals(0, field.error(result), 1e-8);
    }
  }

  private static final class WithoutNatives extends ClassLoader {
    WithoutNatives() {
      super(SlowAlgebraTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (name.startsWith("org.bytedeco.")) {
        throw new ClassNotFoundException(name);
      }
      if (!name.startsWith("org.menger.") || findLoadedClass(name) != null) {
        return super.loadClass(name, resolve);
      }
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] code = file.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException failure) {
        throw new ClassNotFoundException(name, failure);
      }
    }
  }

  @Test
  void theAnswerIsTheSameAndTheUserIsTold() throws ReflectiveOperationException {
    ((Runnable)
            new WithoutNatives().loadClass(Solve.class.getName()).getConstructor().newInstance())
        .run();
  }
}
