package io.cellsweep.network.settings;

import java.util.List;

/**
 * Settings that belong together: one section of the reference page.
 *
 * @param title the section's heading
 * @param introduction what holds for all of them
 * @param settings the declarations
 */
public record SettingGroup(String title, String introduction, List<Setting<?>> settings) {}
