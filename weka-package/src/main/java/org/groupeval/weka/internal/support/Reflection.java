package org.groupeval.weka.internal.support;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/** Reaches state for which Weka has no getter or setter. */
public final class Reflection {
  private Reflection() {}

  public static Object read(Object owner, Class<?> type, String name) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This Weka has no " + type.getSimpleName() + "." + name, e);
    }
  }

  /** Copies all that two objects have as members of {@code type}, and returns the second. */
  public static <T, U extends T> U copy(Class<T> type, T from, U to) {
    for (Class<?> level = type; level != Object.class; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          try {
            field.setAccessible(true);
            field.set(to, field.get(from));
          } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot copy " + field, e);
          }
        }
      }
    }
    return to;
  }
}
