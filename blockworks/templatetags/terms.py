"""`{% translate %}` in a rule book's terms. Load it after i18n: it rewords by the context's `terms`, then translates.

It keeps Django's name for the tag, so that makemessages still finds each sentence.
"""

from django import template
from django.template.base import Parser, Token
from django.templatetags.i18n import TranslateNode, do_translate
from django.utils.html import conditional_escape
from django.utils.translation import gettext, pgettext

from blockworks.railway.words import reworded

register = template.Library()


class RewordedNode(template.Node):
    def __init__(self, plain: TranslateNode, sentence: str) -> None:
        self.plain, self.sentence = plain, sentence

    def render(self, context: template.Context) -> str:
        sentence = reworded(self.sentence, context.get("terms") or {})
        if sentence == self.sentence:
            return self.plain.render(context)
        sense = self.plain.message_context
        # Escaped as a variable is, since the terms come from a data file.
        shown = conditional_escape(pgettext(sense.resolve(context), sentence) if sense else gettext(sentence))
        if not self.plain.asvar:
            return shown
        context[self.plain.asvar] = shown
        return ""


@register.tag
def translate(parser: Parser, token: Token) -> template.Node:
    plain = do_translate(parser, token)
    literal = template.Variable(token.split_contents()[1]).literal
    return RewordedNode(plain, str(literal)) if literal else plain
