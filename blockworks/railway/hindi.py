"""Hindi words that a trainee may write or say where a particular word is due. The list is model-translated."""

import unicodedata

from .blanks import in_words

WORDS = {
    "Up": "अप",
    "Down": "डाउन डाऊन",
    "Goods": "मालगाड़ी माल गुड्स",
    "Passenger": "सवारी पैसेंजर यात्री",
    "Express": "एक्सप्रेस",
    "": "गाड़ी",
}
# From 0 to 99. Other common spellings follow a stroke.
NUMBERS = """
    शून्य एक दो तीन चार पाँच छह/छः/छ सात आठ नौ
    दस ग्यारह बारह तेरह चौदह पंद्रह/पन्द्रह सोलह सत्रह/सतरह अठारह/अट्ठारह उन्नीस
    बीस इक्कीस बाईस/बाइस तेईस/तेइस चौबीस पच्चीस छब्बीस सत्ताईस/सत्ताइस अट्ठाईस/अट्ठाइस उनतीस/उन्तीस
    तीस इकतीस/इकत्तीस बत्तीस तैंतीस चौंतीस पैंतीस छत्तीस सैंतीस अड़तीस उनतालीस/उन्तालीस
    चालीस इकतालीस बयालीस तैंतालीस चौवालीस/चवालीस पैंतालीस छियालीस सैंतालीस अड़तालीस उनचास
    पचास इक्यावन बावन तिरपन/तिरेपन चौवन पचपन छप्पन सत्तावन अट्ठावन उनसठ
    साठ इकसठ बासठ तिरसठ/तिरेसठ चौंसठ पैंसठ छियासठ सड़सठ अड़सठ उनहत्तर
    सत्तर इकहत्तर बहत्तर तिहत्तर चौहत्तर पचहत्तर छिहत्तर सतहत्तर अठहत्तर उन्यासी/उनासी
    अस्सी इक्यासी बयासी तिरासी चौरासी पचासी छियासी सत्तासी/सतासी अट्ठासी/अठासी नवासी
    नब्बे इक्यानवे/इक्यानबे बानवे/बानबे तिरानवे/तिरानबे चौरानवे/चौरानबे
    पचानवे/पचानबे छियानवे/छियानबे सत्तानवे/सत्तानबे अट्ठानवे/अट्ठानबे निन्यानवे/निन्यानबे
"""


def _plain(word: str) -> str:
    """Keyboards differ over the nukta and the chandrabindu."""
    return unicodedata.normalize("NFD", word).replace("\u093c", "").replace("\u0901", "\u0902")


ENGLISH = {_plain(word): english for english, words in WORDS.items() for word in words.split()} | {
    _plain(word): in_words(str(number))[0]
    for number, spellings in enumerate(NUMBERS.split())
    for word in spellings.split("/")
}


def in_english(typed: str) -> str:
    return " ".join(ENGLISH.get(_plain(word), word) for word in typed.split())
