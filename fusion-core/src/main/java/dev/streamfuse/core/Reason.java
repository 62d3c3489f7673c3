package dev.streamfuse.core;

/** Why a pipeline is not fully fused. Reports carry the codes, so a code never changes. */
public enum Reason {
  NO_GAIN("no-gain"),
  INTERNAL_ERROR("internal-error"),
  DISABLED("disabled"),
  SKIPPED("skipped"),
  PARALLEL("parallel"),
  UNKNOWN_SOURCE("unknown-source"),
  UNTRUSTED_SOURCE("untrusted-source"),
  UNSUPPORTED_OPERATION("unsupported-operation"),
  JDK_DEPENDENT("jdk-dependent"),
  BUFFERED_CONCAT("buffered-concat"),
  ARGUMENT_ORDER("argument-order"),
  EFFECT_ORDER("effect-order"),
  HANDED_ON("handed-on"),
  UNSUPPORTED_CONTEXT("unsupported-context"),
  SUPPRESSED("suppressed"),
  TOO_LARGE("too-large");

  private final String code;

  Reason(String code) {
    this.code = code;
  }

  public String code() {
    return code;
  }
}
