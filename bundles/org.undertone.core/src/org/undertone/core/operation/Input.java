package org.undertone.core.operation;

import org.undertone.model.survey.Item;

/**
 * Survey objects that an operation takes: files on the command line, items of the survey in the
 * window. Exactly one is needed unless declared otherwise. Immutable.
 */
public final class Input<T extends Item> {
  private final String name;
  private final String label;
  private final Class<T> type;
  private final String help;
  private final boolean required;
  private final boolean many;
  private final boolean onRequest;

  public Input(String name, String label, Class<T> type, String help) {
    this(name, label, type, help, true, false, false);
  }

  private Input(
      String name,
      String label,
      Class<T> type,
      String help,
      boolean required,
      boolean many,
      boolean onRequest) {
    this.onRequest = onRequest;
    this.name = name;
    this.label = label;
    this.type = type;
    this.help = help;
    this.required = required;
    this.many = many;
  }

  public Input<T> optional() {
    return new Input<>(name, label, type, help, false, many, onRequest);
  }

  /** Optional, and never filled in by a form of its own accord. */
  public Input<T> onRequest() {
    return new Input<>(name, label, type, help, false, many, true);
  }

  public Input<T> many() {
    return new Input<>(name, label, type, help, required, true, onRequest);
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public Class<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  public boolean isRequired() {
    return required;
  }

  /**
   * An operation's first required input is given by position; any other by a flag with its name.
   */
  public boolean isPositionalIn(Operation operation) {
    return operation.inputs().stream()
        .filter(Input::isRequired)
        .limit(1)
        .anyMatch(first -> first.name.equals(name));
  }

  public boolean isMany() {
    return many;
  }

  public boolean isOnRequest() {
    return onRequest;
  }
}
