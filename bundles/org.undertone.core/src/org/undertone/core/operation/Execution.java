package org.undertone.core.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.UserFolders;
import org.undertone.core.internal.parts.Checkpoints;
import org.undertone.core.internal.parts.JobFolder;
import org.undertone.core.internal.parts.Part;
import org.undertone.core.io.Imports;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Survey;

/** Has a run's parts done here or by an executor, less those that an interrupted run has left. */
final class Execution implements Stages {
  private static final Setting<Optional<Path>> JOB_FOLDER =
      new Setting<>(
              "job-folder",
              "Job folder",
              SettingTypes.orElse(
                  "auto",
                  SettingTypes.of("a folder", List.of(), text -> Optional.of(Imports.path(text)))),
              "auto",
              "Where finished parts are kept until the run ends, so that it can resume. Auto is your cache folder. A cluster's nodes must see it.")
          .advanced();

  private final Settings given;
  private final Supplier<String> digest;
  private final Supplier<Survey> description;
  private final List<Stage> stages = new ArrayList<>();

  /** Whether a set of parts has been begun and not ended. */
  private boolean unfinished;

  /** Null until the run asks for parts, which most never do. */
  private JobFolder folder;

  /**
   * Does nothing yet.
   *
   * @param digest of all that the result depends on
   * @param description the run's record and inputs, for the tasks
   */
  Execution(Settings given, Supplier<String> digest, Supplier<Survey> description) {
    this.given = given;
    this.digest = digest;
    this.description = description;
  }

  /** What every divisible operation has. None of them bears on the result. */
  static List<Setting<?>> settings() {
    List<Setting<?>> all = new ArrayList<>(List.of(executorSetting(), JOB_FOLDER));
    ExtensionPoint.EXECUTORS.all().forEach(executor -> all.addAll(executor.get().settings()));
    return all;
  }

  private static Setting<Optional<Extension<PartExecutor>>> executorSetting() {
    return new Setting<>(
            "executor",
            "Executor",
            SettingTypes.orElse(
                "local", SettingTypes.choice(ExtensionPoint.EXECUTORS.all(), Extension::id)),
            "local",
            "Where the work for each node or station is done. The result does not depend on it.")
        .advanced();
  }

  @Override
  public List<Part> next(RunContext context, String activity, int count, IntFunction<Part> work) {
    if (folder == null) {
      Path jobs = given.get(JOB_FOLDER).orElseGet(() -> UserFolders.cache().resolve("jobs"));
      folder = new JobFolder(jobs.resolve(JobFolder.PREFIX + digest.get()));
    }
    Optional<Extension<PartExecutor>> executor = given.get(executorSetting());
    var stage = new Stage(context, activity, count);
    // A process that is killed later must not lose the end of the stage before.
    stages.forEach(earlier -> earlier.store(earlier.checkpoints::flushIfBegun));
    stages.add(stage);
    unfinished = true;
    stage.takeNew();
    if (!stage.done.isEmpty()) {
      stage.notice("Resuming: " + stage.done.size() + " of " + count + " parts were already done.");
    }
    if (executor.isEmpty()) {
      stage.runHere(work);
    } else if (stage.done.size() < count) {
      folder.create();
      ProjectFile.save(description.get(), folder.project());
      executor.get().get().execute(stage);
    }
    unfinished = false;
    return IntStream.range(0, count).mapToObj(stage.done::get).toList();
  }

  /**
   * For a run that has failed. Parts that led to a refusal are done afresh once its cause has been
   * mended.
   */
  void abandon(RuntimeException cause) {
    if (cause instanceof InputException && !unfinished) {
      discardParts();
    } else {
      stages.forEach(stage -> stage.store(stage.checkpoints::flush));
    }
  }

  void discardParts() {
    if (folder != null) {
      folder.delete();
    }
  }

  /** One set of parts. */
  private final class Stage implements Job {
    private final int number = stages.size();
    private final RunContext context;
    private final String activity;
    private final int count;
    private final Map<Integer, Part> done = new ConcurrentHashMap<>();
    private final Checkpoints checkpoints = new Checkpoints(folder, number);
    private final AtomicBoolean storing = new AtomicBoolean(true);

    Stage(RunContext context, String activity, int count) {
      this.context = context;
      this.activity = activity;
      this.count = count;
    }

    void takeNew() {
      folder.takeNew(number).forEach(part -> done.putIfAbsent(part.number(), part));
    }

    void runHere(IntFunction<Part> work) {
      int[] missing = IntStream.range(0, count).filter(part -> !isDone(part)).toArray();
      context
          .workers()
          .forEach(
              missing.length,
              i -> {
                Part part = work.apply(missing[i]);
                done.put(part.number(), part);
                store(() -> checkpoints.add(part));
                context.progress((double) done.size() / count, activity);
              });
    }

    /** A full or read-only disk is no reason to lose the run itself. */
    private void store(Runnable storage) {
      try {
        if (storing.get()) {
          storage.run();
        }
      } catch (InputException e) {
        if (storing.getAndSet(false)) {
          notice("This run cannot be resumed; see --job-folder. " + e.getMessage());
        }
      }
    }

    @Override
    public int partCount() {
      return count;
    }

    @Override
    public boolean isDone(int part) {
      return done.containsKey(part);
    }

    @Override
    public Path folder() {
      return folder.path();
    }

    @Override
    public Settings settings() {
      return given;
    }

    @Override
    public List<String> taskArguments(int taskCount) {
      return List.of(
          Task.FLAG, folder.path().toString(), String.valueOf(number), String.valueOf(taskCount));
    }

    @Override
    public void follow(String state) {
      takeNew();
      context.progress((double) done.size() / count, activity + ": " + state);
    }

    @Override
    public void notice(String message) {
      context.monitor().notice(message);
    }
  }
}
