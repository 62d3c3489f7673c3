package dev.streamfuse.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws, for each workload, the time of the stream and of the plugin over that of the loop. */
final class Chart {
  private static final int LEFT = 260;
  private static final int TOP = 70;
  private static final int ROW = 20;
  private static final int PER_DOUBLING = 52;
  private static final int FEWEST_DOUBLINGS = -5;
  private static final int MOST_DOUBLINGS = 5;
  private static final String FUSED = "#1b7837";
  private static final String CLEAN = "#e08214";
  private static final String MIXED = "#762a83";

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String of(List<Cell> cells) {
    Map<String, List<Cell>> rows = Cell.by(cells, Cell::name);
    int bottom = TOP + ROW * rows.size();
    Chart chart = new Chart();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='820' height='%d' font-family='sans-serif' font-size='12'>",
        bottom + 10);
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.add("<text x='10' y='24' font-weight='bold'>Time over the hand-written loop's</text>");
    chart.legend(0, FUSED, "StreamFuse");
    int place = 1;
    for (String profile : Cell.by(cells, Cell::profile).keySet()) {
      chart.legend(place++, colour(profile), "stream, " + profile + " profile");
    }
    for (int doublings = FEWEST_DOUBLINGS; doublings <= MOST_DOUBLINGS; doublings++) {
      int x = x(Math.pow(2, doublings));
      chart.add(
          "<line x1='%d' x2='%d' y1='%d' y2='%d' stroke='%s'/>",
          x, x, TOP - 10, bottom, doublings == 0 ? "black" : "#ddd");
      chart.add(
          "<text x='%d' y='%d' text-anchor='middle'>%s%d</text>",
          x, TOP - 16, doublings < 0 ? "1/" : "", 1 << Math.abs(doublings));
    }
    int y = TOP;
    for (Map.Entry<String, List<Cell>> row : rows.entrySet()) {
      chart.add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 16, y + 4, row.getKey());
      for (Map.Entry<String, List<Cell>> profile :
          Cell.by(row.getValue(), Cell::profile).entrySet()) {
        chart.dot(
            x(Ratio.of(profile.getValue(), Cell.Fork::streamOverLoop).mean()),
            y,
            colour(profile.getKey()));
      }
      chart.dot(x(Ratio.of(row.getValue(), Cell.Fork::overLoop).mean()), y, FUSED);
      y += ROW;
    }
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private static String colour(String profile) {
    return profile.equals("mixed") ? MIXED : CLEAN;
  }

  /** A ratio beyond the axis is drawn at its end. */
  private static int x(double ratio) {
    double doublings =
        Math.max(FEWEST_DOUBLINGS, Math.min(MOST_DOUBLINGS, Math.log(ratio) / Math.log(2)));
    return LEFT + (int) Math.round((doublings - FEWEST_DOUBLINGS) * PER_DOUBLING);
  }

  private void legend(int index, String colour, String label) {
    int x = LEFT + 30 + 160 * index;
    dot(x, 20, colour);
    add("<text x='%d' y='24'>%s</text>", x + 10, label);
  }

  private void dot(int x, int y, String colour) {
    add("<circle cx='%d' cy='%d' r='5' fill='%s'/>", x, y, colour);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
