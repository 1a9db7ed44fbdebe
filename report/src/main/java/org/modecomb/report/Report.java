package org.modecomb.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.Assessment;
import org.modecomb.design.CombinationTable;
import org.modecomb.design.DesignSets;
import org.modecomb.design.StoreyTable;
import org.modecomb.engine.ModalSummary;
import org.modecomb.engine.Results;
import org.modecomb.files.AtomicFile;
import org.modecomb.floor.FloorSpectra;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.PrincipalAxes;
import org.modecomb.report.internal.BasisSection;
import org.modecomb.report.internal.analysis.CombinationsTopic;
import org.modecomb.report.internal.analysis.ContributionsTopic;
import org.modecomb.report.internal.analysis.DesignTopic;
import org.modecomb.report.internal.analysis.PeaksTopic;
import org.modecomb.report.internal.analysis.StatisticsTopic;
import org.modecomb.report.internal.analysis.StoreysTopic;
import org.modecomb.report.internal.analysis.SupportsTopic;
import org.modecomb.report.internal.assessment.AssessmentTopic;
import org.modecomb.report.internal.floor.FloorTopic;
import org.modecomb.report.internal.format.JsonWriter;
import org.modecomb.report.internal.format.Provenance;
import org.modecomb.report.internal.format.ResultsFolder;
import org.modecomb.report.internal.model.ModesTopic;
import org.modecomb.report.internal.motion.RecordsTopic;
import org.modecomb.report.internal.motion.SpectraTopic;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;

/**
 * Results with all that a checker needs to repeat them, ready to be written in any form. Immutable
 * and thread-safe. Keep the model open until the report is written.
 *
 * <pre>{@code
 * Report report =
 *     Report.builder().title("Block A").forceUnit(ForceUnit.KN).add(results).build(notes);
 * report.writeFolder(Path.of("results"));
 * System.out.println(report.sheet("peaks").summary().toText());
 * }</pre>
 */
public final class Report {
  private final List<Topic> topics;
  private final List<Sheet> sheets;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final UnitLabels units;
  private final Provenance provenance;

  private Report(Builder builder, NoteLog notes) {
    topics = List.copyOf(builder.topics);
    sheets = topics.stream().flatMap(topic -> topic.sheets().stream()).toList();
    JsonWriter.checkNames(sheets);
    Optional<ModalModel> model = Optional.ofNullable(builder.model);
    units = new UnitLabels(model.map(ModalModel::modes), Optional.ofNullable(builder.forceUnit));
    topics.forEach(topic -> facts.putAll(topic.facts(units)));
    provenance =
        new Provenance(
            builder.title, version(), builder.command, builder.words, builder.inputs, model, notes);
  }

  /** Starts an empty report. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the release of modecomb that every report states, such as 0.1.0. */
  public static String version() {
    return Optional.ofNullable(Report.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .or(() -> Optional.ofNullable(Report.class.getPackage().getImplementationVersion()))
        .orElse("unreleased");
  }

  /** Returns what every reader needs to know, such as the units, each under its label. */
  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  /** Returns the tables, in the order in which their results were added. */
  public List<Sheet> sheets() {
    return sheets;
  }

  /**
   * Returns a table by its name, such as {@code peaks}, {@code modes} or {@code design}.
   *
   * @throws InputException if there is no such sheet
   */
  public Sheet sheet(String name) {
    return sheets.stream()
        .filter(sheet -> sheet.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> InputException.unknown("sheet", name, sheets.stream().map(Sheet::name).toList()));
  }

  /**
   * Returns the SHA-256 hash of the modal model's own numbers and names, which identifies it even
   * if it came from no file. The first call reads the whole model. A table has none.
   */
  public Optional<String> modelFingerprint() {
    return provenance.fingerprint();
  }

  /**
   * Writes the facts, the notes and every sheet as one JSON object. The stream stays open.
   *
   * @throws IOException if the stream fails
   */
  public void writeJson(OutputStream out) throws IOException {
    try {
      JsonWriter.write(provenance, List.of(), facts, sheets, out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Writes the report to sign: one HTML page, with no scripts. The stream stays open.
   *
   * @throws IOException if the stream fails
   */
  public void writeHtml(OutputStream out) throws IOException {
    Page page = new Page(units);
    topics.forEach(topic -> topic.addTo(page));
    BasisSection.addTo(page, facts, provenance);
    page.write(out);
  }

  /**
   * Writes every sheet as CSV, {@code results.json}, {@code report.html} and any files for viewers:
   * all of them, or none. What an earlier report wrote there and this one does not is removed.
   *
   * @return the files written
   * @throws InputException if a file cannot be written, or would replace an input
   */
  public List<Path> writeFolder(Path folder) {
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    sheets.forEach(sheet -> files.put(sheet.name() + ".csv", sheet::writeCsv));
    topics.stream()
        .flatMap(topic -> topic.files(provenance.notes()).stream())
        .forEach(file -> files.put(file.name(), file::writeTo));
    files.put("report.html", this::writeHtml);
    files.put(
        ResultsFolder.INDEX,
        out -> JsonWriter.write(provenance, List.copyOf(files.keySet()), facts, sheets, out));
    return ResultsFolder.write(folder, files, provenance.inputs());
  }

  /** Gathers the results of one model, or of none. Not thread-safe. */
  public static final class Builder {
    private final List<Topic> topics = new ArrayList<>();
    private final List<Path> inputs = new ArrayList<>();
    private String title = "";
    private String command = "";
    private List<String> words = List.of();
    private @Nullable ForceUnit forceUnit;
    private @Nullable ModalModel model;

    private Builder() {}

    /** Names the project, which heads the report and the foot of each printed page. */
    public Builder title(String project) {
      title = project.strip();
      return this;
    }

    /** Says in which unit of force the model was built. Without it, forces are in "F". */
    public Builder forceUnit(ForceUnit unit) {
      forceUnit = unit;
      return this;
    }

    /**
     * Records the command that gives these results.
     *
     * @param name such as {@code run}
     * @param arguments all the words after {@code modecomb}
     */
    public Builder command(String name, List<String> arguments) {
      command = name;
      words = List.copyOf(arguments);
      return this;
    }

    /**
     * Records a file as an input, which is hashed and never overwritten. The files of the model and
     * of an analysis's spectra are recorded without this.
     */
    public Builder input(Path file) {
      inputs.add(file);
      return this;
    }

    /** States something that every reader needs to know. The label {@code model} names it. */
    public Builder fact(String label, String text) {
      return add(Topic.ofFact(label, text));
    }

    /**
     * Adds an analysis: the sheets {@code peaks} and {@code modes}, and the structure. With
     * supports, also {@code supports} and {@code support-shares}.
     */
    public Builder add(Results results) {
      results.model().ifPresent(this::about);
      results.spectra().values().forEach(spectrum -> inputs.addAll(spectrum.files()));
      results
          .supports()
          .forEach(
              support ->
                  support.spectra().values().forEach(spectrum -> inputs.addAll(spectrum.files())));
      add(new PeaksTopic(results)).add(new StatisticsTopic(results));
      return results.supports().isEmpty() ? this : add(new SupportsTopic(results));
    }

    /** Adds the sheet {@code storeys}, if the model has levels. */
    public Builder add(StoreyTable storeys) {
      return storeys.rows().isEmpty() ? this : add(new StoreysTopic(storeys));
    }

    /** Adds the sheets {@code combinations} and {@code envelope}, if there is a combination. */
    public Builder add(CombinationTable combinations) {
      return combinations.combinations().isEmpty()
          ? this
          : add(new CombinationsTopic(combinations));
    }

    /** Adds the sheet {@code design}, if there is a group, with plots of its envelopes. */
    public Builder add(DesignSets design) {
      return design.checks().isEmpty() ? this : add(new DesignTopic(design));
    }

    /** Adds a model's modes with no analysis: the sheet {@code modes}, and the structure. */
    public Builder add(ModalModel analysed, ModalSummary modes) {
      return about(analysed).add(ModesTopic.alone(analysed, modes));
    }

    /** Adds an assessment of a model: the sheets {@code assessment}, {@code ranking} and more. */
    public Builder add(ModalModel assessed, Assessment assessment) {
      return about(assessed).add(new AssessmentTopic(assessed, assessment));
    }

    /** Adds a model's floor spectra: the sheet {@code floor-spectra}, with plots. */
    public Builder add(ModalModel analysed, FloorSpectra spectra) {
      return about(analysed).add(new FloorTopic(analysed, spectra));
    }

    /** Adds a table of your own. The report shows its summary. */
    public Builder add(Sheet sheet) {
      return add(Topic.ofSheet(sheet));
    }

    private Builder add(Topic topic) {
      topics.add(topic);
      return this;
    }

    /**
     * Adds the sheet {@code contributions}, if a response is named: the modes and the pairs of
     * modes that make up its peak.
     *
     * @throws InputException if there is no such response, or no modal peaks
     */
    public Builder addContributions(Results results, List<String> responses) {
      return responses.isEmpty() ? this : add(new ContributionsTopic(results, responses));
    }

    /** Adds the sheet {@code spectrum}, with a plot. */
    public Builder addSpectra(List<SpectrumCurves> curves) {
      return add(new SpectraTopic(curves.stream().map(SpectrumCurves::curves).toList()));
    }

    /** Adds the sheet {@code record}, with the measures of each component. */
    public Builder addRecords(List<Accelerogram> components) {
      return add(new RecordsTopic(components, Optional.empty()));
    }

    /** Adds the sheet {@code record}, with rows for a horizontal pair's principal axes too. */
    public Builder addRecords(List<Accelerogram> components, PrincipalAxes axes) {
      return add(new RecordsTopic(components, Optional.of(axes)));
    }

    /**
     * Returns the report.
     *
     * @param notes the log that the analysis was given. The report states all that it holds when
     *     the report is written
     * @throws IllegalArgumentException if two sheets have one name
     */
    public Report build(NoteLog notes) {
      return new Report(this, notes);
    }

    private Builder about(ModalModel subject) {
      model = subject;
      inputs.addAll(subject.inputs());
      return this;
    }
  }
}
