package org.undertone.ui.internal.views;

import org.eclipse.jface.viewers.ITreeContentProvider;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;

/** The survey's items, with each run's results beneath it. */
final class SurveyContent implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    return input instanceof Survey survey ? survey.getItems().toArray() : new Object[0];
  }

  @Override
  public Object[] getChildren(Object parent) {
    return parent instanceof Run run ? run.getResults().toArray() : new Object[0];
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof Item item ? item.eContainer() : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }
}
