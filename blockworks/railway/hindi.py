"""Hindi words that a trainee may write or say where a particular word is due. The list is model-translated."""

import re
import unicodedata

from .blanks import in_words

WORDS = {
    "Up": "अप",
    "Down": "डाउन डाऊन डीएन",
    "Goods": "मालगाड़ी माल गुड्स",
    "Passenger": "सवारी सवारीगाड़ी पैसेंजर पैसेन्जर पैसिंजर यात्री",
    "Express": "एक्सप्रेस एक्स्प्रेस एक्स",
    "Mail": "मेल",
    "Superfast": "सुपरफास्ट",
    "Parcels": "पार्सल",
    "Empty": "खाली",
    "Light": "लाइट",
    "Engine": "इंजन",
    "Material": "सामग्री मटेरियल मैटेरियल",
    "Relief": "राहत",
    "Trolley": "ट्रॉली ट्राली",
    "Machine": "मशीन",
    "": "गाड़ी",
    # Labels.
    "train": "ट्रेन",
    "number": "नंबर नम्बर नं न संख्या सं क्रमांक क्र",
    "private": "प्राइवेट प्रायवेट निजी",
    "PN": "पीएन",
    "token": "टोकन टोकेन टैबलेट",
    "class": "श्रेणी वर्ग क्लास",
    "type": "प्रकार टाइप",
    "balance": "शेष बाकी बैलेंस बैलेन्स बचे",
    "ticket": "टिकट",
    "message": "संदेश सन्देश",
    "station": "स्टेशन",
    "date": "दिनांक दि तारीख",
    "ditto": "वही तथैव",
    "or": "या अथवा",
    "and": "और",
    "not": "नहीं",
    "hundred": "सौ",
    "zero": "जीरो",
    # The names of letters.
    "A": "ए",
    "B": "बी",
    "C": "सी",
    "D": "डी",
    "M": "एम",
    "N": "एन",
    "P": "पी",
    # The clock.
    "am": "एएम पूर्वाह्न पूर्वान्ह",
    "pm": "पीएम अपराह्न अपरान्ह",
    "morning": "सुबह सवेरे प्रातः प्रात",
    "midday": "दोपहर",
    "evening": "शाम सायं सांय",
    "night": "रात रात्रि",
    "oclock": "बजे बजकर",
    "hrs": "घंटे घण्टे",
    "min": "मिनट",
    "quarter past": "सवा",
    "half past": "साढ़े",
    "quarter to": "पौने",
    # The calendar.
    "January": "जनवरी",
    "February": "फरवरी",
    "March": "मार्च",
    "April": "अप्रैल",
    "May": "मई",
    "June": "जून",
    "July": "जुलाई",
    "August": "अगस्त",
    "September": "सितंबर सितम्बर",
    "October": "अक्टूबर अक्तूबर",
    "November": "नवंबर नवम्बर",
    "December": "दिसंबर दिसम्बर",
    "Monday": "सोमवार",
    "Tuesday": "मंगलवार",
    "Wednesday": "बुधवार",
    "Thursday": "गुरुवार बृहस्पतिवार",
    "Friday": "शुक्रवार",
    "Saturday": "शनिवार",
    "Sunday": "रविवार",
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
    """Keyboards differ over the nukta, the chandrabindu and joiners."""
    return re.sub("[\u093c\u200c\u200d]", "", unicodedata.normalize("NFD", word)).replace("\u0901", "\u0902")


ENGLISH = {_plain(word): english for english, words in WORDS.items() for word in words.split()} | {
    _plain(word): in_words(str(number))[0]
    for number, spellings in enumerate(NUMBERS.split())
    for word in spellings.split("/")
}


# Letters and their marks, without the danda, the digits and the sign of abbreviation.
WORD = re.compile("[\u0900-\u0963\u200c\u200d]+")


def in_english(typed: str) -> str:
    return " ".join(WORD.sub(lambda word: ENGLISH.get(_plain(word[0]), word[0]), typed).split())
