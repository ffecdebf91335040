import java.util.List;
import java.util.Optional;
import org.undertone.core.FigureProvider;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Settings;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;

/** Throws wherever a plug-in can. */
public class Faulty implements Operation, SurveyReader, ForwardSolver, FigureProvider {
  /** Throws before it exists. */
  public static class Unbuildable extends Faulty {
    public Unbuildable() {
      throw new IllegalStateException("no licence");
    }
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public Result run(RunContext context) {
    throw new IllegalStateException("in run");
  }

  @Override
  public double confidence(Source source) {
    throw new IllegalStateException("in confidence");
  }

  @Override
  public List<Item> read(Source source) {
    throw new IllegalStateException("in read");
  }

  @Override
  public boolean solves(Class<?> modelType, Class<? extends Item> dataType) {
    throw new IllegalStateException("in solves");
  }

  @Override
  public <M> Predictor<M> predictor(Class<M> modelType, Item data, Settings settings) {
    throw new IllegalStateException("in predictor");
  }

  @Override
  public Optional<Figure> figure(List<Item> items) {
    throw new IllegalStateException("in figure");
  }
}
