package io.cellsweep.network.settings;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a costly function of settings. It notes what the function asks of its
 * settings, and reuses a result for all settings that would give the same answers. So no list of
 * the settings that matter has to be kept. It is safe for many threads.
 *
 * @param <V> the function's result
 */
public final class SettingsCache<V> {
  private final Function<Settings, V> function;

  /** By the questions that one call asked, then by the answers that it got. */
  private final Map<List<Question>, Map<List<Object>, V>> results = new ConcurrentHashMap<>();

  /** The function's result must depend on nothing that changes, but for its argument. */
  public SettingsCache(Function<Settings, V> function) {
    this.function = function;
  }

  public V get(Settings settings) {
    return find(settings).orElseGet(() -> compute(settings));
  }

  private Optional<V> find(Settings settings) {
    for (Map.Entry<List<Question>, Map<List<Object>, V>> entry : results.entrySet()) {
      V known = entry.getValue().get(answers(entry.getKey(), settings));
      if (known != null) {
        return Optional.of(known);
      }
    }
    return Optional.empty();
  }

  private synchronized V compute(Settings settings) {
    Optional<V> meanwhile = find(settings);
    if (meanwhile.isPresent()) {
      return meanwhile.get();
    }
    Set<Question> asked = Collections.synchronizedSet(new LinkedHashSet<>());
    V result = function.apply(settings.watchedBy(asked::add));
    List<Question> questions = List.copyOf(asked);
    results
        .computeIfAbsent(questions, unused -> new ConcurrentHashMap<>())
        .put(answers(questions, settings), result);
    return result;
  }

  private static List<Object> answers(List<Question> questions, Settings settings) {
    return questions.stream().map(question -> question.answer(settings)).toList();
  }
}
