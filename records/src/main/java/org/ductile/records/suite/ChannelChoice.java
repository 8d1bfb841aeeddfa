package org.ductile.records.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ductile.records.io.Channel;
import org.ductile.records.io.RecordSource;

/** Which channels of each file a suite takes. Instances are immutable. */
public final class ChannelChoice {
    /** Those that are not known to be vertical. */
    public static final ChannelChoice HORIZONTAL = parse("horizontal");

    /** Every channel. */
    public static final ChannelChoice ALL = parse("all");

    private static final List<String> KINDS = List.of("all", "horizontal", "vertical");

    private final List<String> items;

    private ChannelChoice(List<String> items) {
        this.items = items;
    }

    /** Reads a list with commas of numbers from 1, names such as HNE, and the words horizontal, vertical and all. */
    public static ChannelChoice parse(String text) {
        List<String> items =
                Arrays.stream(text.split(",", -1)).map(ChannelChoice::plain).toList();
        if (items.stream().anyMatch(item -> item.matches("0*|-\\d+"))) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a channel. Channels count from 1, and 'ductile record FILE' lists them.");
        }
        return new ChannelChoice(items);
    }

    /**
     * The chosen channels, in the file's order. A kind may match none of them. An agency may give each channel a file,
     * so names choose among such files of a folder or an archive, and need not be in each.
     *
     * @throws SuiteException if a number or a name matches none
     */
    List<Channel> select(List<Channel> channels, boolean fileIsNamed) {
        boolean amongFiles = !fileIsNamed
                && items.stream().noneMatch(item -> item.matches("\\d+"))
                && channels.size() == 1
                && !channels.get(0).label().isEmpty();
        for (String item : items) {
            if (!amongFiles && !KINDS.contains(item) && channels.stream().noneMatch(each -> matches(item, each))) {
                throw new SuiteException("there is no channel '" + item + "'; --channel can be "
                        + channels.stream().map(ChannelChoice::describe).collect(Collectors.joining(", ")));
            }
        }
        return channels.stream()
                .filter(channel -> items.stream().anyMatch(item -> matches(item, channel)))
                .toList();
    }

    /** Notes on what a user may not expect to lose of a file. */
    List<String> leftOut(List<Channel> channels, boolean wholly) {
        if (wholly && !KINDS.containsAll(items)) {
            return List.of("left out by --channel " + this);
        }
        return channels.stream()
                .filter(channel -> channel.vertical() && items.equals(HORIZONTAL.items))
                .map(channel -> "channel " + describe(channel) + " is vertical and is left out; --channel chooses")
                .toList();
    }

    /** The refusal when no file has a chosen channel. */
    String noneIn(List<RecordSource> files) {
        if (!KINDS.containsAll(items)) {
            return "no file has a channel named " + this + ". 'ductile record' lists their names.";
        }
        return (files.size() == 1 ? files.get(0) + " has" : "the files have") + " no " + this
                + " channel. Give --channel " + (items.equals(HORIZONTAL.items) ? "vertical" : "horizontal")
                + " to use what is there.";
    }

    static String describe(List<SuiteRecord> channels) {
        return channels.stream()
                .map(record -> describe(record.channel(), record.component()))
                .collect(Collectors.joining(", "));
    }

    private static String describe(Channel channel) {
        return describe(channel.number(), channel.label());
    }

    private static String describe(int number, String label) {
        return label.isEmpty() ? String.valueOf(number) : number + " (" + label + ")";
    }

    private static boolean matches(String item, Channel channel) {
        return switch (item) {
            case "all" -> true;
            case "horizontal" -> !channel.vertical();
            case "vertical" -> channel.vertical();
            // A number is never taken for an azimuth, so that it means the same in every file.
            default ->
                item.matches("\\d+")
                        ? item.equals(String.valueOf(channel.number()))
                        : item.equals(plain(channel.label()));
        };
    }

    private static String plain(String name) {
        return name.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return String.join(",", items);
    }
}
