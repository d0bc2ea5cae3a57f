package io.cellsweep.network.settings;

/** One thing that code can learn from {@link Settings}. */
sealed interface Question {
  Object answer(Settings settings);

  /** Whether a setting is given. */
  record IsGiven(Setting<?> setting) implements Question {
    @Override
    public Object answer(Settings settings) {
      return settings.has(setting);
    }
  }

  /** What a setting's value is. */
  record ValueOf(Setting<?> setting) implements Question {
    @Override
    public Object answer(Settings settings) {
      return settings.find(setting);
    }
  }

  /** What all the values are. */
  record Everything() implements Question {
    @Override
    public Object answer(Settings settings) {
      return settings.asMap();
    }
  }
}
