import ar from 'rulepipe/lang/ar';
import de from 'rulepipe/lang/de';
import es from 'rulepipe/lang/es';
import fr from 'rulepipe/lang/fr';
import hi from 'rulepipe/lang/hi';
import id from 'rulepipe/lang/id';
import it from 'rulepipe/lang/it';
import ja from 'rulepipe/lang/ja';
import ko from 'rulepipe/lang/ko';
import nl from 'rulepipe/lang/nl';
import pl from 'rulepipe/lang/pl';
import ptBR from 'rulepipe/lang/pt-BR';
import ru from 'rulepipe/lang/ru';
import tr from 'rulepipe/lang/tr';
import uk from 'rulepipe/lang/uk';
import vi from 'rulepipe/lang/vi';
import zhCN from 'rulepipe/lang/zh-CN';
import zhTW from 'rulepipe/lang/zh-TW';

export const languages = {
  ar,
  de,
  es,
  fr,
  hi,
  id,
  it,
  ja,
  ko,
  nl,
  pl,
  'pt-BR': ptBR,
  ru,
  tr,
  uk,
  vi,
  'zh-CN': zhCN,
  'zh-TW': zhTW,
};

/** A language's name for itself. */
export function nameOf(code) {
  const name = new Intl.DisplayNames(code, { type: 'language' }).of(code);
  return name[0].toLocaleUpperCase(code) + name.slice(1);
}

export const directionOf = (code) => (code === 'ar' ? 'rtl' : 'ltr');
